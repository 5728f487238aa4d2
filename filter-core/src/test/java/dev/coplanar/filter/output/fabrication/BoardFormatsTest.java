package dev.coplanar.filter.output.fabrication;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Masks;
import dev.coplanar.filter.mask.Via;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.text.Label;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs no outside reader. The cross-checks open the same formats in gerbv, ezdxf, KLayout and KiCad. */
class BoardFormatsTest {
    private static final FilterSpec SPEC = Masks.spec(Masks.BOARD + "process: fine board");
    private static final Board FENCED = new Board(Label.of("fenced"), Masks.of(SPEC));
    private static final Mask CHIP = Masks.of(new Line(10.002e-6, 6e-6), Pattern.of(new SimpleGap(2.001e-6)));

    @ParameterizedTest
    @CsvSource({"0, 0.0", "-0.4, 0.0", "1, 0.000001", "-5001, -0.005001", "1e7, 10.0", "2147483647, 2147.483647"})
    void aLengthHasAPointAndNoExponent(double lengthNm, String millimetres) {
        assertThat(Millimetres.ofNm(lengthNm)).isEqualTo(millimetres);
    }

    @Test
    void aChipKeepsEveryNanometre() {
        Board chip = new Board(Label.of("chip"), CHIP);

        assertThat(BoardFile.TOP_COPPER.write(chip)).contains("%FSLAX46Y46*%\n%MOMM*%", "X2001Y5001D01*");
        assertThat(Dxf.write(chip)).contains("$INSUNITS\n 70\n4\n", " 10\n0.002001\n 20\n0.005001\n");
        assertThat(KicadFootprint.write(chip)).contains("(clearance 0.002001)");
    }

    @Test
    void onlyABackedAndFencedBoardHasBottomCopperAndHoles() {
        assertThat(BoardFile.of(FENCED))
                .containsExactlyElementsOf(EnumSet.range(BoardFile.TOP_COPPER, BoardFile.DRILL));
        assertThat(BoardFile.of(new Board(Label.of("chip"), CHIP)))
                .containsExactly(BoardFile.TOP_COPPER, BoardFile.TOP_MASK, BoardFile.BOTTOM_MASK, BoardFile.PROFILE);
    }

    @Test
    void bridgesHaveLayersOfTheirOwnAndOnlyWhereThereAreAny() {
        Board bridged = new Board(Label.of("bridged"), Masks.of(Masks.spec(Masks.BRIDGED)));

        assertThat(BoardFile.of(bridged))
                .endsWith(BoardFile.BRIDGE_PATCH, BoardFile.BRIDGE_METAL, BoardFile.BRIDGE_CONTACTS);
        assertThat(BoardFile.BRIDGE_METAL.write(bridged)).contains("Other,BridgeMetal*%", "X600000Y750000D01*");
        assertThat(Dxf.write(bridged)).contains("BRIDGE_PATCH", "BRIDGE_METAL", "BRIDGE_CONTACTS");
        assertThat(Dxf.write(FENCED)).doesNotContain("BRIDGE");
        assertThat(KicadFootprint.write(bridged)).contains("Eco1.User", "Eco2.User", "Dwgs.User");
    }

    @Test
    void theKeepOutNamesTheInnerLayersAsKicadDoes() {
        assertThat(KicadFootprint.write(FENCED)).contains("(layers *In.Cu)");
        assertThat(KicadFootprint.write(new Board(Label.of("chip"), CHIP))).contains("(layers *In.Cu B.Cu)");
    }

    @Test
    void aMaskIsNegativeAndCopperPositive() {
        assertThat(BoardFile.TOP_MASK.write(FENCED)).contains("Soldermask,Top*%\n%TF.FilePolarity,Negative*%");
        assertThat(BoardFile.BOTTOM_COPPER.write(FENCED)).contains("Copper,L2,Bot*%\n%TF.FilePolarity,Positive*%");
    }

    @Test
    void everyViaIsDrilledOnce() {
        String drill = BoardFile.DRILL.write(FENCED);

        assertThat(drill).startsWith("M48\n").contains("METRIC\n", "T01C0.3\n").endsWith("M30\n");
        assertThat(drill.lines().filter(line -> line.startsWith("X")))
                .hasSameSizeAs(FENCED.mask().vias())
                .doesNotHaveDuplicates()
                .allMatch(hit -> hit.matches("X-?\\d+\\.\\d+Y-?1\\.0"));
    }

    @Test
    void aViasPadStopsAtTheSlot() {
        Board close =
                new Board(Label.of("close"), Masks.of(Masks.spec(Masks.BOARD.replace("offset: 0.3", "offset: 0.05"))));
        List<Via> vias = close.mask().vias();

        assertThat(close.padNm(vias.get(vias.size() / 2))).isEqualTo(400_000);
    }

    @Test
    void theJobFileStatesStackupAndRules() throws IOException {
        JsonNode job = job(FENCED);

        assertThat(job.at("/GeneralSpecs/BoardThickness").doubleValue()).isEqualTo(0.832);
        assertThat(job.at("/DesignRules/0/MinLineWidth").doubleValue()).isEqualTo(0.1);
        assertThat(job.get("MaterialStackup").findValuesAsText("Type"))
                .containsExactly("SolderMask", "Copper", "Dielectric", "Copper");
        assertThat(job.at("/MaterialStackup/2/DielectricConstant").doubleValue())
                .isEqualTo(3.66);
    }

    @Test
    void theJobFileSaysWhatWroteItAndWhen() throws IOException {
        JsonNode header = job(FENCED).get("Header");

        assertThat(header.get("CreationDate").asText()).isEqualTo("2026-03-04T04:06:07+00:00");
        assertThat(Files.readString(Path.of("pom.xml")))
                .contains("<version>" + header.at("/GenerationSoftware/Version").asText() + "</version>");
    }

    @Test
    void theProjectFollowsTheNameAndItsRevisionTheMask() throws IOException {
        JsonNode id = job(FENCED).findValue("ProjectId");
        JsonNode redrawn = job(new Board(FENCED.label(), CHIP)).findValue("ProjectId");
        JsonNode renamed = job(new Board(Label.of("rx/fenced"), FENCED.mask())).findValue("ProjectId");

        UUID guid = UUID.fromString(id.get("GUID").asText());
        assertThat(guid).hasToString(id.get("GUID").asText());
        assertThat(List.of(guid.version(), guid.variant())).containsExactly(4, 2);
        assertThat(id.get("GUID")).isEqualTo(redrawn.get("GUID")).isNotEqualTo(renamed.get("GUID"));
        assertThat(id.get("Revision")).isEqualTo(renamed.get("Revision")).isNotEqualTo(redrawn.get("Revision"));
    }

    private static JsonNode job(Board board) throws IOException {
        Instant time = OffsetDateTime.parse("2026-03-04T05:06:07.5+01:00").toInstant();
        return new ObjectMapper().readTree(GerberJob.write(board, SPEC.stackup(), SPEC, "", time));
    }

    @Test
    void aNameCannotEndACommandOrAString() {
        Board marked = new Board(Label.of("x band/a\"*%\n(b) ${c}\\<d>"), CHIP);

        assertThat(texts(marked)).isEqualTo(texts(new Board(Label.of("a_b_c_d_"), CHIP)));
        assertThat(KicadFootprint.write(marked)).startsWith("(footprint \"a_b_c_d_\" ");
        assertThat(new Board(Label.of("滤波器"), CHIP).asciiName()).isEqualTo("filter");
        assertThat(new Board(Label.of("rx/滤波器 2"), CHIP).name()).isEqualTo("滤波器_2");
    }

    private static List<String> texts(Board board) {
        return Stream.concat(
                        BoardFile.of(board).stream().map(file -> file.write(board)),
                        Stream.of(Dxf.write(board), KicadFootprint.write(board)))
                .toList();
    }
}
