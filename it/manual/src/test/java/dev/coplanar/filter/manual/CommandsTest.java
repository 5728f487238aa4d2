package dev.coplanar.filter.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every Maven command of the manual, whether or not it is cheap enough to run. */
class CommandsTest {
    private static final Xml PLUGIN = Xml.pluginDescriptor();
    private static final Xml ROOT_POM = Xml.parse(Checkout.text(Checkout.ROOT.resolve("pom.xml")));
    private static final List<Xml> POMS = Stream.concat(
                    Stream.of(ROOT_POM),
                    ROOT_POM.texts("//module").stream()
                            .map(module -> Xml.parse(Checkout.text(Checkout.ROOT.resolve(module + "/pom.xml")))))
            .toList();

    private static final List<String> PHASES =
            List.of("clean", "generate-sources", "process-classes", "test", "package", "verify", "install", "deploy");
    private static final List<String> MAVENS_OPTIONS = List.of("-B", "-o");
    private static final List<String> MAVENS_PROPERTIES = List.of("skipTests", "altDeploymentRepository");

    static Stream<MavenCommand> commands() {
        Stream<String> shown = Page.all()
                .flatMap(page ->
                        Stream.concat(page.blocks().stream().map(Block::text), Page.code(page.document()).stream()));
        return Stream.concat(shown, Checkout.siteResources("ci").stream().map(Checkout::text))
                .flatMap(MavenCommand::in)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("commands")
    void namesOnlyWhatExists(MavenCommand command) {
        for (Iterator<String> words = command.arguments().iterator(); words.hasNext(); ) {
            String word = words.next();
            if (word.equals("-pl")) {
                assertThat(ROOT_POM.texts("//module")).contains(words.next().split(",", -1));
            } else if (word.equals("-T")) {
                assertThat(words.next()).containsOnlyDigits();
            } else if (word.startsWith("-P")) {
                assertThat(inPoms(pom -> pom.texts("//profile/id")))
                        .contains(word.substring(2).split(",", -1));
            } else if (word.startsWith("-D")) {
                checkProperty(word.substring(2).split("=", 2));
            } else if (word.contains(":")) {
                checkGoal(word);
            } else {
                assertThat(word).isIn(word.startsWith("-") ? MAVENS_OPTIONS : PHASES);
            }
        }
    }

    private static void checkProperty(String[] nameAndValue) {
        String name = nameAndValue[0];
        if (name.equals("test")) {
            assertThat(nameAndValue[1].split(",", -1)).allMatch(Checkout::hasClass);
        } else if (name.equals("invoker.test")) {
            assertThat(Checkout.ROOT.resolve("it/src/it/" + nameAndValue[1])).isDirectory();
        } else if (!PLUGIN.texts("//mojo/configuration/*").contains("${" + name + "}")
                && !MAVENS_PROPERTIES.contains(name)) {
            assertThat(name).isIn(inPoms(pom -> pom.names("//properties/*")));
        }
    }

    private static void checkGoal(String word) {
        String plugin = word.substring(0, word.lastIndexOf(':'));
        if (plugin.equals("filter") || plugin.equals("dev.coplanar:filter-maven-plugin:" + Checkout.VERSION)) {
            assertThat(word.substring(plugin.length() + 1)).isIn(PLUGIN.texts("//mojo/goal"));
        } else {
            assertThat(plugin + "-maven-plugin").isIn(inPoms(pom -> pom.texts("//plugin/artifactId")));
        }
    }

    private static List<String> inPoms(Function<Xml, List<String>> found) {
        return POMS.stream().map(found).flatMap(List::stream).toList();
    }
}
