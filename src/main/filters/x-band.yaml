# Start here: a requirement in X band, for which the build finds the order, the line and every size.
substrate: {material: alumina, thickness: 25 mil}
metal: {material: gold, thickness: 5 um}
process: thin film
limits:
  passband: [9.5 GHz, 10.5 GHz]
  insertionLoss: 2 dB
  returnLoss: 14 dB
  length: 25 mm
  stopbands:
    - {from: 6 GHz, to: 8.3 GHz, attenuation: 30 dB}
    - {from: 12 GHz, to: 14 GHz, attenuation: 25 dB}
  yield: 90 %
