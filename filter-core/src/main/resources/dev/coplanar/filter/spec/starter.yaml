# yaml-language-server: $schema=filter.schema.json
# $schema: filter.schema.json
# The lines above give editors completion. `mvn generate-sources` designs this filter: open target/filters/index.html.
# Every quantity carries its unit.

substrate:
  material: alumina       # typical figures; before you build, add your supplier's permittivity and lossTangent
  thickness: 25 mil

metal:
  material: gold
  thickness: 5 um

process: thin film        # what your fab can make; or {minWidth: 40 um, minSpacing: 40 um}

limits:                   # the build finds a filter that meets these, or fails and says which must give
  passband: [9.5 GHz, 10.5 GHz]
  insertionLoss: 2 dB     # the worst in the passband
  returnLoss: 14 dB
  length: 25 mm
  stopbands:
    - {from: 6 GHz, to: 8.3 GHz, attenuation: 30 dB}
    - {from: 12 GHz, to: 14 GHz, attenuation: 25 dB}
  # yield: 90 %           # also centres the design in the fab's tolerances

# optimize: loss          # or length, yield or margin: what to improve once every limit is met
# response: {order: 4}    # whatever you give of `response` and `line` is held
