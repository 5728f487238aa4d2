# Drawn larger than it is to be, with straps that must still abut the grounds.
substrate:
  material: RO4350B
  thickness: 30 mil
  backing: metal
  viaFence: {offset: 0.3 mm, pitch: 1 mm, drill: 0.3 mm}
metal: {material: copper, thickness: 35 um}
line: {strip: 1.2 mm, slot: 0.2 mm}
process: {preset: fine board, etchBias: 12 um}
feed: {end: connector}
accuracy: draft
geometry:
  gaps:
    - {type: interdigital, fingers: 3, spacing: 0.15 mm, overlap: 1.5 mm, outerFingers: left}
    - {type: strap, width: 0.25 mm}
    - {type: simple, length: 0.2 mm}
    - {type: strap, width: 0.15 mm, spacing: 0.4 mm, depth: 1.6 mm}
  strips:
    - [{length: 2.2 mm}, {length: 3 mm, width: 0.2 mm}]
    - [{length: 3 mm, width: 0.2 mm}, {length: 3.1 mm}]
    - [{length: 3.1 mm}, {length: 1.5 mm, width: 0.2 mm}]
sweep: {from: 4 GHz, to: 6 GHz, points: 201}
