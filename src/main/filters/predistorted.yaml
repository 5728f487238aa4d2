# The X-band filter with a flat passband, bought with loss and match. It belongs between isolators or pads.
response: {order: 3, ripple: 0.2 dB, center: 10 GHz, bandwidth: 10 %, predistort: true}
substrate: {material: alumina, thickness: 25 mil}
metal: {material: gold, thickness: 5 um}
line: {impedance: 50 ohm, strip: 0.5 mm}
process: {minWidth: 40 um, minSpacing: 40 um}
limits:
  insertionLoss: 2.8 dB
  returnLoss: 4 dB
  stopbands:
    - {from: 12 GHz, to: 14 GHz, attenuation: 18 dB}
