substrate: {material: alumina, thickness: 25 mil}
metal: {material: gold, thickness: 5 um}
line: {impedance: 50 ohm, strip: 0.5 mm}
process: {minWidth: 40 um, minSpacing: 40 um}
accuracy: draft
