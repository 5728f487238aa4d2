package dev.coplanar.filter.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.analysis.check.DesignView;
import dev.coplanar.filter.extension.Design;
import dev.coplanar.filter.extension.Exporter;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.output.report.SampleDesign;
import dev.coplanar.filter.support.loader.ExtensionException;
import dev.coplanar.filter.support.loader.Providers;
import dev.coplanar.filter.support.text.Label;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;

class AddedExportersTest {

    private static Exporter behaviour;

    public static class First implements Exporter {
        @Override
        public Map<String, byte[]> export(Design design) {
            return Map.of(design.name() + ".txt", "first".getBytes(UTF_8));
        }
    }

    public static class Second implements Exporter {
        @Override
        public Map<String, byte[]> export(Design design) throws IOException {
            return behaviour.export(design);
        }
    }

    @TempDir
    Path folder;

    private final SampleDesign sample = SampleDesign.ofOrder(2);

    @Test
    void addedFilesJoinTheBuiltInOnes() throws IOException {
        Map<String, byte[]> files = rendered(design -> Map.of("mask.cif", new byte[] {7}));

        assertThat(files).containsKeys(OutputNames.MASK, OutputNames.REPORT, "sample.txt");
        assertThat(files.get("mask.cif")).containsExactly(7);
    }

    @Test
    void theViewShowsTheResponse() {
        DesignView design =
                new DesignView(sample.verdict().design(), sample.verdict().mask());
        TwoPort solved = sample.response.at(9.7e9);

        assertThat(design.name()).isEqualTo("sample");
        assertThat(design.passband().orElseThrow().toHz()).isEqualTo(SampleDesign.PASSBAND.toHz());
        assertThat(design.solvedBand().fromHz()).isEqualTo(6e9);
        Design.Scattering shown = design.responseAt(9.7e9);
        assertThat(shown.real(1, 1)).isEqualTo(solved.s11().getReal());
        assertThat(shown.imaginary(1, 2)).isEqualTo(solved.s21().getImaginary());
        assertThat(shown.lossDb(2, 2)).isEqualTo(TwoPort.lossDb(solved.s22()));
        assertThatThrownBy(() -> shown.real(0, 1)).hasMessageContaining("the ports are 1 and 2");
    }

    @Test
    void theViewShowsTheMaskAnticlockwise() {
        DesignView design =
                new DesignView(sample.verdict().design(), sample.verdict().mask());
        Map<String, List<List<Design.Point>>> layers = design.polygonsByLayer();

        assertThat(layers.keySet()).containsExactly("metal", "vias", "backing", "edge", "patch", "bridge", "contacts");
        assertThat(layers.get("edge").get(0)).hasSize(4);
        assertThat(layers.get("metal"))
                .map(AddedExportersTest::anticlockwiseAreaNm2)
                .isEqualTo(sample.verdict().mask().polygonsNm().stream()
                        .map(polygon -> polygon.getArea())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({
        "../other/a.txt, not a plain name",
        "/a.txt, not a plain name",
        "..\\a.txt, not a plain name",
        "C:a.txt, not a plain name",
        ".., not a plain name",
        "'', not a plain name",
        "nul.txt, not a plain name",
        "Layout.GDS, one of Coplanar's own",
        "gerber, one of Coplanar's own",
        "curves.csv, one of Coplanar's own",
        "SAMPLE.txt, AddedExportersTest$First gave before"
    })
    void aNameThatIsNotTheExportersOwnIsAnError(String name, String words) {
        assertRefused(design -> Map.of(name, new byte[0]), words);
    }

    @Test
    void soIsAFailure() {
        assertRefused(design -> null, "gives null");
        assertRefused(
                design -> {
                    throw new IOException("no template");
                },
                "no template");
    }

    private static double anticlockwiseAreaNm2(List<Design.Point> corners) {
        CoordinateList ring = new CoordinateList();
        corners.forEach(corner -> ring.add(new Coordinate((double) corner.xNm(), (double) corner.yNm())));
        ring.closeRing();
        return -Area.ofRingSigned(ring.toCoordinateArray());
    }

    private void assertRefused(Exporter exporter, String words) {
        assertThatThrownBy(() -> rendered(exporter))
                .isInstanceOf(ExtensionException.class)
                .hasMessageStartingWith("the extension " + Second.class.getName())
                .hasMessageContaining(words);
    }

    private Map<String, byte[]> rendered(Exporter exporter) throws IOException {
        behaviour = exporter;
        return DesignFiles.render(
                Label.of("sample"),
                sample.verdict(),
                Instant.EPOCH,
                Providers.adding(folder, Exporter.class, Second.class, First.class));
    }
}
