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
                .containsAll(Page.manual()
                        .map(Page::file)
                        .filter(file -> !file.equals(index.file()))
                        .toList());
    }

    @Test
    void everyPictureAndRecipeIsUsed() {
        assertThat(Page.manual().flatMap(page -> links(page).stream().map(link -> target(page, link))))
                .containsAll(Checkout.siteResources(""));
    }

    @Test
    void everyPictureIsWellFormed() {
        assertThat(Checkout.siteResources("images"))
                .isNotEmpty()
                .allSatisfy(
                        picture -> assertThat(Xml.parse(Checkout.text(picture)).texts("/svg/title"))
                                .hasSize(1));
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
        List<String> pages = Stream.of(Page.named("trust"), Page.benchmarks())
                .map(page -> Checkout.text(page.file()))
                .toList();

        assertThat(Checkout.files("Benchmark.java").stream()
                        .flatMap(file -> table.matcher(Checkout.text(file)).results())
                        .map(match -> match.group(1)))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(pages)
                        .as("the pages with the table %s", name)
                        .filteredOn(
                                page -> page.matches("(?s).*<!-- " + name + " -->\n.*<!-- end of " + name + " -->.*"))
                        .hasSize(1));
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
