# The first name is the usual one. The manual's reference repeats these figures, and a test compares them.
dielectrics:
  - names: [alumina]
    permittivity: 9.8
    lossTangent: 0.0001
    source: >-
      Typical of 99.5 % alumina; no frequency is stated. Microwaves101, "Hard substrate materials",
      microwaves101.com/encyclopedias/hard-substrate-materials.
  - names: [fused silica, fused quartz]
    permittivity: 3.8
    lossTangent: 0.0001
    source: >-
      Typical; no frequency is stated. Microwaves101, "Hard substrate materials" (quartz),
      microwaves101.com/encyclopedias/hard-substrate-materials.
  - names: [sapphire]
    permittivity: 10.4
    lossTangent: 0.0001
    source: >-
      C-plane cut, solved as isotropic with the geometric mean of 9.4 across the c axis and 11.5 along it, which is
      what a coplanar line on a thick wafer sees. Typical; no frequency is stated. Valley Design, sapphire properties,
      valleydesign.com/sappprop.
  - names: [silicon, high-resistivity silicon, Si]
    permittivity: 11.7
    conductivitySPerM: 0.01
    source: >-
      High-resistivity silicon, taken as 10 kohm cm with no conducting surface layer. Permittivity at 300 K:
      "Basic parameters of silicon", matprop.ru/Si_basic. Its loss is mainly conduction (Krupka et al., IEEE Trans.
      MTT 54, 2006, p. 3995), so the loss tangent is worked out at the centre frequency: 0.0015 at 10 GHz.
  - names: [GaAs, gallium arsenide]
    permittivity: 12.88
    lossTangent: 0.0004
    source: >-
      Typical; no frequency is stated, and the loss tangent rises with frequency. Microwaves101, "Hard substrate
      materials", microwaves101.com/encyclopedias/hard-substrate-materials.
  - names: [silicon dioxide, oxide, SiO2]
    permittivity: 3.9
    lossTangent: 0.0001
    source: >-
      Permittivity from Sze, Physics of Semiconductor Devices, 2nd ed., as quoted by popproperty.net. The loss tangent
      is assumed to be fused silica's; a deposited film may lose more.
  - names: [RO4350B, Rogers RO4350B, Rogers 4350B, 4350B]
    permittivity: 3.66
    lossTangent: 0.0037
    frequency: 10 GHz
    source: >-
      Design permittivity through the thickness (process value 3.48). Rogers RO4000 data sheet, quoted second-hand.
  - names: [RO4003C, Rogers RO4003C, Rogers 4003C, 4003C]
    permittivity: 3.55
    lossTangent: 0.0027
    frequency: 10 GHz
    source: >-
      Design permittivity through the thickness (process value 3.38). Rogers RO4000 data sheet, quoted second-hand.
  - names: [RO3003, Rogers RO3003, Rogers 3003, 3003]
    permittivity: 3
    lossTangent: 0.001
    frequency: 10 GHz
    source: >-
      Design permittivity through the thickness (process value 3.00). Rogers RO3000 data sheet, quoted second-hand.
  - names: [RO3010, Rogers RO3010, Rogers 3010, 3010]
    permittivity: 11.2
    lossTangent: 0.0022
    frequency: 10 GHz
    source: >-
      Design permittivity through the thickness (process value 10.2). Rogers RO3000 data sheet, quoted second-hand.
  - names: [RT/duroid 5880, Rogers RT/duroid 5880, Rogers 5880, duroid 5880, RT5880, 5880]
    permittivity: 2.2
    lossTangent: 0.0009
    frequency: 10 GHz
    source: >-
      Design permittivity through the thickness (process value 2.20). Rogers RT/duroid 5870/5880 data sheet, quoted
      second-hand.
  - names: [
      RT/duroid 6010, Rogers RT/duroid 6010, Rogers 6010, duroid 6010, RT6010, 6010,
      RT/duroid 6010LM, Rogers RT/duroid 6010LM, Rogers 6010LM, duroid 6010LM, RT6010LM, 6010LM,
      RT/duroid 6010.2LM, Rogers RT/duroid 6010.2LM, Rogers 6010.2LM, duroid 6010.2LM, RT6010.2LM, 6010.2LM]
    permittivity: 10.7
    lossTangent: 0.0023
    frequency: 10 GHz
    source: >-
      Design permittivity through the thickness (process value 10.2). Rogers RT/duroid 6010.2LM product page, quoted
      second-hand.
  - names: [FR-4]
    permittivity: 4.4
    lossTangent: 0.02
    frequency: 1 GHz
    source: >-
      Typical only: FR-4 varies widely with maker, resin content and weave, so give your board's figures. scikit-rf's
      examples fit 4.42 and 0.017 to one board; Isola 370HR is quoted at 4.17 and 0.016.

conductors:
  - names: [gold, Au]
    conductivitySPerM: 4.10e7
    source: >-
      Bulk metal at 20 °C; a deposited film conducts less. OpenStax, University Physics, vol. 2, table 9.1.
  - names: [copper, Cu]
    conductivitySPerM: 5.80e7
    source: >-
      Bulk annealed metal at 20 °C; a deposited film conducts less. ITT, Reference Data for Radio Engineers, 6th ed.,
      as quoted by mcalc.sourceforge.net.
  - names: [silver, Ag]
    conductivitySPerM: 6.30e7
    source: >-
      Bulk metal at 20 °C; a deposited film conducts less. OpenStax, University Physics, vol. 2, table 9.1, rounded.
  - names: [aluminium, aluminum, Al]
    conductivitySPerM: 3.5e7
    source: >-
      Bulk metal at 20 °C; a deposited film conducts less. Rounded from the 28.2 nohm m of scikit-rf's material table;
      OpenStax, University Physics, vol. 2, table 9.1, gives 37.7 MS/m.
  - names: [perfect]
    conductivitySPerM: Infinity
    source: An ideal conductor, with no loss.
