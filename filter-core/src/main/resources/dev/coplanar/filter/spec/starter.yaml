# yaml-language-server: $schema=filter.schema.json
# $schema: filter.schema.json
# The lines above give editors completion. `mvn generate-sources` designs this filter: open target/filters/index.html.
# Every quantity carries its unit.

response:                 # what to synthesize
  type: chebyshev         # or butterworth, or minimumLoss
  order: 3                # left out: the least that meets the stopbands
  ripple: 0.2 dB          # or, in its place, returnLoss: 20 dB
  center: 10 GHz
  bandwidth: 10 %         # or 1 GHz

substrate:
  material: alumina       # typical figures; before you build, add your supplier's permittivity and lossTangent
  thickness: 25 mil

metal:
  material: gold
  thickness: 5 um

line:                     # at most two of strip, slot and impedance
  impedance: 50 ohm
  strip: 0.5 mm

process:                  # what your fab can make; or a preset, as in `process: thin film`
  minWidth: 40 um
  minSpacing: 40 um

limits:                   # the build fails if one is broken
  excessLoss: 1.4 dB      # at the centre, beyond the ideal filter's loss
  returnLoss: 12 dB       # the worst in the passband
  stopbands:
    - {from: 6 GHz, to: 8.3 GHz, attenuation: 22 dB}
    - {from: 12 GHz, to: 14 GHz, attenuation: 18 dB}
