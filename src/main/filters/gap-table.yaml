# The paper's own way: gaps are read off a table, and the solver only checks the result.
# This table was computed. Put your own measurements in its place.
response: {order: 3, ripple: 0.2 dB, center: 10 GHz, bandwidth: 10 %}
gapTable: gap-table.csv
substrate: {material: alumina, thickness: 25 mil}
metal: {material: gold, thickness: 5 um}
line: {impedance: 50 ohm, strip: 0.5 mm}
process: {minWidth: 40 um, minSpacing: 40 um}
limits:
  excessLoss: 1.4 dB
  stopbands:
    - {from: 7 GHz, to: 8.3 GHz, attenuation: 22 dB}
