# The 13 % filter of Williams and Schwarz (Table II, second row), sized gap by gap as they did.
# Their measured Q gives an excess loss of 0.84 dB.
response: {type: chebyshev, order: 3, ripple: 0.2 dB, center: 0.78 GHz, bandwidth: 13 %}
substrate: {permittivity: 11.4, lossTangent: 0, thickness: 20.755 mm}
metal: {material: perfect}
line: {strip: 8.725 mm, slot: 5.154 mm}
process: {minWidth: 0.7 mm, minSpacing: 0.7 mm}
portImpedance: line
refine: false
givenQ: {gaps: [350, 110, 110, 350]}
limits: {excessLoss: 1 dB}
