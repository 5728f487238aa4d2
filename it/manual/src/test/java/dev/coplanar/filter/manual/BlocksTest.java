package dev.coplanar.filter.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.node.IndentedCodeBlock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The specs, pom snippets and Java of the manual. */
class BlocksTest {

    static Stream<Page> pages() {
        return Page.all();
    }

    static Stream<Block> xml() {
        return Page.blocksOfKind("xml");
    }

    static Stream<Block> java() {
        return Page.blocksOfKind("java");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void noBlockEscapesTheTests(Page page) {
        assertThat(Page.below(page.document(), IndentedCodeBlock.class)).isEmpty();
        Block above = new Block("the top", 0, "", "", false);
        for (Block block : page.blocks()) {
            assertThat(block.kind())
                    .as("the kind of %s", block)
                    .matches("yaml|csv|sh|sh checkout|sh elsewhere|text|xml|java|diagram|equation");
            if (block.kind().equals("text")) {
                assertThat(above.isInput() || above.kind().equals("sh"))
                        .as("whether the log of %s has a spec or a command above it", block)
                        .isTrue();
            }
            above = block;
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everySpecIsRead(Page page, @TempDir Path project) throws IOException {
        SpecFolder specs = new SpecFolder(project);
        for (Block block : page.blocks().stream().filter(Block::isInput).toList()) {
            specs.reach(block);
            Path file = specs.type(block);
            if (!block.continued()) {
                assertThatCode(() -> SpecReader.readDocument(file))
                        .as("%s", block)
                        .doesNotThrowAnyException();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("xml")
    void aPomSnippetNamesWhatExists(Block block) {
        Xml snippet = Xml.parse(block.text());
        Xml descriptor = Xml.pluginDescriptor();

        assertThat(snippet.texts("/*[groupId='dev.coplanar']/artifactId"))
                .singleElement()
                .isIn("filter-core", "filter-maven-plugin");
        assertThat(snippet.texts("/*/version")).isSubsetOf(Checkout.VERSION);
        assertThat(snippet.texts("//goal")).isSubsetOf(descriptor.texts("//mojo/goal"));
        assertThat(snippet.names("//configuration/*"))
                .isSubsetOf(descriptor.texts("//parameter[editable='true']/name"));
    }

    @ParameterizedTest
    @MethodSource("java")
    void javaIsPartOfAProjectThatTheBuildCompiles(Block block) {
        List<String> sources = Checkout.files(".java").stream()
                .filter(file -> file.startsWith(Checkout.ROOT.resolve("it/src/it")))
                .map(Checkout::text)
                .toList();

        assertThat(sources.stream().anyMatch(source -> source.contains(block.text())))
                .as("whether a source of it/src/it holds%n%s", block.text())
                .isTrue();
    }

    @Test
    void everyExampleOpensWithAComment() {
        assertThat(Checkout.examples(".yaml"))
                .isNotEmpty()
                .allMatch(example -> Checkout.text(example).startsWith("# "));
    }
}
