import groovy.xml.XmlSlurper
import java.util.zip.ZipFile

// Maven 4 puts a prefix before what a plugin prints.
def calls = new File(basedir, 'build.log').text.findAll(/IDE (?:clears|marks|refreshes) .*/)
assert calls.collect { it.replaceFirst(/ is .*/, '') } == [
        'IDE clears broken', 'IDE marks broken:6 stopbands[0]', 'IDE refreshes filters',
        'IDE refreshes filters']

// The executions share an output directory, and its files for CI.
assert new File(basedir, 'board/target/filters/summary.md').getText('UTF-8').startsWith('## Filters: 1 failed, 1 passed\n')

// m2e puts an error on the pom for a goal that it finds no mapping for.
def jar = new File(localRepositoryPath, 'dev/coplanar/filter-maven-plugin').listFiles()
        .collect { new File(it, "filter-maven-plugin-${it.name}.jar") }.findAll { it.isFile() }.max { it.lastModified() }
new ZipFile(jar).withCloseable { zip ->
    def read = { new XmlSlurper().parse(zip.getInputStream(zip.getEntry(it))) }
    def mappings = read('META-INF/m2e/lifecycle-mapping-metadata.xml').pluginExecutions.pluginExecution
    assert mappings.pluginExecutionFilter.goals.goal*.text().containsAll(read('META-INF/maven/plugin.xml').mojos.mojo.goal*.text())
    assert mappings.find { it.pluginExecutionFilter.goals.goal == 'generate' }.action.execute.runOnIncremental == 'true'
}
