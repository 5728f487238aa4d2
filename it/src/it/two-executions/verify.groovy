import groovy.json.JsonSlurper
import groovy.xml.XmlSlurper

def output = { new File(basedir, "target/filters/$it") }

// Both want the folder "same", and the first keeps it.
assert new File(basedir, 'build.log').text.contains('which another execution builds')
assert new JsonSlurper().parse(output('same/design.json')).geometry.stripsMm == [12]
assert new XmlSlurper().parse(output('junit.xml')).testcase.collect {
    [it.@classname.text().replaceFirst('.*/specs/', ''), it.children()[0].name()]
} == [['tx/high', 'skipped'], ['rx/low', 'skipped'], ['rx/same', 'skipped'], ['tx/same', 'error']]
