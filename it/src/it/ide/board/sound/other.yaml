substrate: {material: alumina, thickness: 25 mil}
metal: {material: perfect}
line: {strip: 0.5 mm, slot: 0.21 mm}
geometry: {gaps: [{type: simple, length: 0.1 mm}]}
accuracy: draft
limits: {stopbands: [{from: 9 GHz, to: 10 GHz, attenuation: 5 dB}]}
