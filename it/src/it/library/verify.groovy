def log = new File(basedir, 'build.log').text
assert log.contains('gap passes')
assert log.contains('strict fails')
assert log =~ /stopbands\[0\] is 1\d\.\d+ dB/

// On the module path, too, the built-in materials, checks and exporters are found.
assert new File(basedir, 'target/filters/gap').list().toList().containsAll(['layout.gds', 'layout.dxf', 'response.s2p'])
