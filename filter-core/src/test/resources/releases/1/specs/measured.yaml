extends: process.yaml
geometry:
  gaps: [{type: simple, length: 0.1 mm}, {type: simple, length: 0.1 mm}]
  strips: [6.1 mm]
sweep: {from: 8.5 GHz, to: 11.5 GHz, points: 41}
limits:
  stopbands: [{from: 9 GHz, to: 9.1 GHz, attenuation: 5 dB}]
measurements:
  - {file: resonator.s2p, of: resonator, near: 10 GHz}
  - {file: gap.s2p, of: gap, near: 10 GHz, length: 0.1 mm, effectivePermittivity: 5.08}
  - {file: resonator.s2p, of: filter}
