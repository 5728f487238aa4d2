extends: process.yaml
description: Breaks two of its limits, so that its design.json has advice.
response: {type: chebyshev, order: 2, ripple: 0.2 dB, center: 10 GHz, bandwidth: 8 %, predistort: true}
sweep: {from: 8 GHz, to: 13 GHz, points: 51}
tolerances: {permittivity: 1 %, etch: 2 um, samples: 20}
limits:
  insertionLoss: 3 dB
  returnLoss: 25 dB
  stopbands: [{from: 12.5 GHz, to: 13 GHz, attenuation: 10 dB}]
  yield: 90 %
