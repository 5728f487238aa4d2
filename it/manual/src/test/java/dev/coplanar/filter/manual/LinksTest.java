package dev.coplanar.filter.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual points at, by a link or by name. */
class LinksTest {
    private static final Pattern SOURCE_PATH =
            Pattern.compile("(?<![\\w/.-])(it|filter-core|filter-maven-plugin|\\.ci)/(?!target)[\\w/.-]+");

    static Stream<Page> pages() {
        return Page.all();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkAndAnchorResolves(Page page) {
        assertThat(page.anchors()).doesNotHaveDuplicates();
        assertThat(links(page)).allSatisfy(link -> {
            Path file = target(page, link);
            assertThat(file).exists();
            if (link.contains("#")) {
                assertThat(link.substring(link.indexOf('#') + 1))
                        .isIn(Page.read(file).anchors());
            }
        });
    }

    @Test
    void theIndexLeadsToEveryPage() {
        Page index = Page.named("index");

        assertThat(links(index).stream().map(link -> target(index, link)))
                .containsAll(Page.all()
                        .map(Page::file)
                        .filter(file -> file.startsWith(Page.MANUAL) && !file.equals(index.file()))
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everySourceThatIsNamedExists(Page page) {
        assertThat(SOURCE_PATH.matcher(Checkout.text(page.file())).results().map(MatchResult::group))
                .allMatch(path -> Files.exists(Checkout.ROOT.resolve(path)));
        assertThat(Page.code(page.document()))
                .filteredOn(code -> code.matches("[A-Z]\\w+(Test|Benchmark|Fuzz|Reader|Cache)"))
                .allMatch(Checkout::hasClass);
    }

    @Test
    void everyBenchmarkFindsThePlaceOfItsTable() {
        Pattern table = Pattern.compile("new ManualTable\\(\\s*\"([^\"]+)\"");
        String validation = Checkout.text(Page.named("validation").file());

        assertThat(Checkout.files("Benchmark.java").stream()
                        .flatMap(file -> table.matcher(Checkout.text(file)).results())
                        .map(match -> match.group(1)))
                .isNotEmpty()
                .allMatch(name -> validation.matches("(?s).*<!-- " + name + " -->\n.*<!-- end of " + name + " -->.*"));
    }

    private static List<String> links(Page page) {
        return Stream.concat(
                        Page.below(page.document(), Link.class).map(Link::getDestination),
                        Page.below(page.document(), Image.class).map(Image::getDestination))
                .filter(link -> !link.startsWith("https://"))
                .toList();
    }

    private static Path target(Page page, String link) {
        String path = link.replaceFirst("#.*", "");
        return path.isEmpty() ? page.file() : page.file().resolveSibling(path).normalize();
    }
}
