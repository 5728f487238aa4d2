# One strap joins both ports to the grounds.
substrate: {material: alumina, thickness: 25 mil}
metal: {material: gold, thickness: 5 um}
line: {strip: 0.5 mm, slot: 0.21 mm}
process: thin film
accuracy: draft
geometry:
  gaps: [{type: strap, width: 0.04 mm, spacing: 0.1 mm, depth: 0.5 mm}]
sweep: {from: 9 GHz, to: 11 GHz, points: 201}
