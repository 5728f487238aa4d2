package dev.coplanar.filter.manual;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A README, or a page of the manual. */
record Page(Path file, Node document) {
    static final Path MANUAL = Checkout.ROOT.resolve("src/site/markdown");

    private static final Path README = Checkout.ROOT.resolve("README.md");
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS)
            .build();

    static Stream<Page> all() {
        return Stream.concat(
                Stream.of(read(README), benchmarks(), read(Checkout.ROOT.resolve("it/manual/README.md"))), manual());
    }

    static Stream<Page> manual() {
        return Checkout.files(".md").stream()
                .filter(file -> file.startsWith(MANUAL))
                .map(Page::read);
    }

    static Page benchmarks() {
        return read(Checkout.ROOT.resolve("it/benchmarks/README.md"));
    }

    static Page named(String name) {
        return read(MANUAL.resolve(name + ".md"));
    }

    static Page read(Path file) {
        return new Page(file, PARSER.parse(Checkout.text(file)));
    }

    static Stream<Block> blocksOfKind(String kind) {
        return all().flatMap(page -> page.blocks().stream())
                .filter(block -> block.kind().equals(kind));
    }

    /** The words of a node, without their markup. */
    static String words(Node node) {
        return below(node, Node.class)
                .map(part -> part instanceof Text text
                        ? text.getLiteral()
                        : part instanceof Code code ? code.getLiteral() : "")
                .collect(Collectors.joining());
    }

    static List<String> code(Node node) {
        return below(node, Code.class).map(Code::getLiteral).toList();
    }

    static <T extends Node> Stream<T> below(Node node, Class<T> type) {
        return Stream.concat(
                Stream.of(node).filter(type::isInstance).map(type::cast),
                Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext)
                        .flatMap(child -> below(child, type)));
    }

    boolean isReadme() {
        return file.equals(README);
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        int section = 0;
        for (Node node : below(document, Node.class).toList()) {
            if (node instanceof Heading) {
                section++;
            } else if (node instanceof FencedCodeBlock fenced) {
                blocks.add(new Block(
                        this + ":" + (fenced.getSourceSpans().get(0).getLineIndex() + 1),
                        section,
                        fenced.getInfo(),
                        fenced.getLiteral(),
                        fenced.getNext() instanceof FencedCodeBlock next
                                && next.getInfo().equals("yaml")));
            }
        }
        return blocks;
    }

    /** As GitHub and GitLab make them from the headings. */
    List<String> anchors() {
        return below(document, Heading.class)
                .map(heading -> words(heading)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** The cells of every table whose first column has this title. */
    List<List<TableCell>> rows(String title) {
        return below(document, TableBlock.class)
                .map(table -> below(table, TableRow.class)
                        .map(row -> below(row, TableCell.class).toList())
                        .toList())
                .filter(rows -> words(rows.get(0).get(0)).equals(title))
                .flatMap(rows -> rows.stream().skip(1))
                .toList();
    }

    @Override
    public String toString() {
        return file.startsWith(MANUAL)
                ? file.getFileName().toString()
                : Checkout.ROOT.relativize(file).toString();
    }
}
