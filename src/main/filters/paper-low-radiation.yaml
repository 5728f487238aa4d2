# The 13 % filter of Williams and Schwarz (Table II, second row), with long outer gaps that radiate less.
# It warns of those gaps, and of a surface wave in their thick substrate.
response: {type: chebyshev, order: 3, ripple: 0.2 dB, center: 0.78 GHz, bandwidth: 13 %}
substrate: {permittivity: 11.4, lossTangent: 0, thickness: 20.755 mm}
metal: {material: perfect}
line: {strip: 8.725 mm, slot: 5.154 mm}
process: {minWidth: 0.7 mm, minSpacing: 0.7 mm}
portImpedance: line
gapShapes: lowRadiation
limits:
  excessLoss: 0.4 dB
  returnLoss: 12 dB
  stopbands:
    - {from: 0.5 GHz, to: 0.58 GHz, attenuation: 20 dB}
    - {from: 0.95 GHz, to: 1.05 GHz, attenuation: 20 dB}
