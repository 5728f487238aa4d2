# A 2.4 GHz filter that also stops both harmonics. The search finds that only stepped resonators do.
substrate:
  material: RO4350B
  thickness: 60 mil
  backing: metal
  viaFence: {offset: 0.4 mm, pitch: 1.5 mm, drill: 0.3 mm}
metal: {material: copper, thickness: 1 oz, roughness: 2 um}
process: standard board
limits:
  passband: [2400 MHz, 2483.5 MHz]
  insertionLoss: 2 dB
  returnLoss: 12 dB
  length: 32 mm
  stopbands:
    - {from: 4800 MHz, to: 4967 MHz, attenuation: 30 dB}
    - {from: 7200 MHz, to: 7450.5 MHz, attenuation: 30 dB}
