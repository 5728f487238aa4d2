# A strap whose cuts reach through the line of the fence, which goes round them.
substrate:
  permittivity: 3.66
  lossTangent: 0
  thickness: 30 mil
  backing: metal
  viaFence: {offset: 0.3 mm, pitch: 1 mm, drill: 0.3 mm}
metal: {material: perfect}
line: {strip: 1.3 mm, slot: 0.3 mm}
portImpedance: line
geometry:
  gaps: [{type: strap, width: 0.25 mm, spacing: 0.4 mm, depth: 1.2 mm}]
sweep: {from: 6 GHz, to: 10 GHz, points: 5}
