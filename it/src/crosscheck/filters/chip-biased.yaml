# Plated up, and so drawn smaller than it is to be. Its fingers are too long to be drawn whole.
substrate: {material: alumina, thickness: 25 mil}
metal: {material: gold, thickness: 5 um}
line: {strip: 0.2 mm, slot: 0.1 mm}
process: {preset: MMIC, etchBias: -2 um}
feed: {end: probe}
accuracy: draft
geometry:
  gaps: [{type: interdigital, fingers: 3, spacing: 10 um, overlap: 2 mm}, {type: strap, width: 30 um}]
  strips: [8 mm]
sweep: {from: 2 GHz, to: 3 GHz, points: 21}
tolerances: {samples: 20, substrateThickness: 0, metalThickness: 0}
