# Williams and Schwarz, Table II, last row: a plane over each resonator, which moved their filter up by 7 %.
response: {type: chebyshev, order: 3, ripple: 0.2 dB, center: 0.78 GHz, bandwidth: 4.7 %}
substrate: {permittivity: 11.4, lossTangent: 0, thickness: 20.755 mm}
metal: {material: perfect}
line: {strip: 8.725 mm, slot: 5.154 mm}
process: {minWidth: 0.7 mm, minSpacing: 0.7 mm}
portImpedance: line
tuning: {over: all, correct: [-1 %, -3 %, -6.5 %]}
limits: {excessLoss: 2.7 dB, returnLoss: 12 dB}
