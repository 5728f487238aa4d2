# The narrow filter of Williams and Schwarz at 75 GHz, designed under tuning planes that can move it both ways.
response: {type: chebyshev, order: 3, ripple: 0.2 dB, center: 75 GHz, bandwidth: 4.7 %}
substrate: {permittivity: 11.4, lossTangent: 0, thickness: 215.9 um}
metal: {material: gold, thickness: 2 um}
line: {strip: 90.7 um, slot: 53.6 um}
process: {minWidth: 7 um, minSpacing: 7 um}
portImpedance: line
tuning: {over: all, height: 100 um, correct: [1 %, -1 %]}
limits: {excessLoss: 4.2 dB, returnLoss: 12 dB}
