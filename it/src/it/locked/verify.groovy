import groovy.json.JsonSlurper

def file = { new File(basedir, it) }
def json = { new JsonSlurper().parse(file("target/$it/design.json")) }
def log = file('build.log').text

assert !file('target/designed/process').exists()
assert file('src/main/filters/rx/if.lock').text.contains('formatVersion: 4\nrevision: 1\n')
assert !file('src/main/filters/thru.lock').exists()

assert json('designed/rx/if').lock == null
assert json('locked/rx/if').lock.file == 'if.lock'
assert file('target/locked/rx/if/layout.gds').bytes == file('target/designed/rx/if/layout.gds').bytes
assert json('locked/thru').checks.find { it.name == 'minWidth' }.specFile == 'process.yaml'

assert log.contains('thin.yaml:1: `substrate.thickness` changed from `25 mil` to `20 mil`')
assert log.contains('loop.yaml:1: `extends` closes a cycle: loop.yaml -> loop.yaml')
assert log.contains('1 spec breaks its limits: tighter')
assert json('filters/tighter').geometry.gaps.size() == 2
