# Draws on every part of a lock file that decides the mask.
response: {ripple: 0.5 dB, center: 20 GHz, bandwidth: 4 %}
substrate:
  material: alumina
  thickness: 10 mil
  backing: metal
  viaFence: {offset: 0.2 mm, pitch: 0.5 mm, drill: 0.2 mm}
metal: {material: gold, thickness: 3 um}
line: {strip: 0.18 mm}
process: thin film
overlay: {thickness: 20 um, width: 40 um}
tuning: {height: 0.5 mm}
feed: {end: probe, pitch: 250 um}
refine: false
accuracy: draft
limits:
  stopbands: [{from: 23 GHz, to: 23.5 GHz, attenuation: 5 dB}]
