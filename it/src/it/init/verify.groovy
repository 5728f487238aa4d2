import groovy.json.JsonSlurper

def log = new File(basedir, 'build.log').text
['filter.yaml', 'filter.schema.json', 'pom.xml'].each { name ->
    assert log.readLines().count { it.startsWith('[INFO] wrote ') && it.endsWith(name) } == 1
    assert log.contains(name + ', which exists')
}
['curves', 'generate', 'help', 'init'].each { assert log.readLines().contains('filter:' + it) }

def design = new JsonSlurper().parse(new File(basedir, 'target/filters/filter/design.json'))
assert design.status == 'pass'
assert design.checks*.name.containsAll(['insertionLoss', 'returnLoss', 'minWidth'])
assert design.warnings == []
