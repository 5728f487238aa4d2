package dev.coplanar.filter.output.fabrication;

import static dev.coplanar.filter.mask.MaskTest.LINE;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Masks;
import dev.coplanar.filter.mask.Nanometres;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.SpecException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Polygon;

class GdsiiTest {
    private static final Pattern GAP = Pattern.of(new SimpleGap(100e-6));

    @Test
    void recordsFollowTheStreamSyntax() {
        String boundary = "0800 0d02 0e02 1003 1100 ";

        assertThat(String.join(
                        " ",
                        records("gap", GAP).stream()
                                .map(record -> record.substring(0, 4))
                                .toList()))
                .isEqualTo("0002 0102 0206 0305 0502 0606 " + boundary.repeat(5) + "0700 0400");
    }

    @Test
    void unitsAreAMicrometreOnAGridOfANanometre() {
        String units = records("gap", GAP).get(3);

        assertThat(real(units.substring(4, 20))).isEqualTo(1e-3);
        assertThat(real(units.substring(20))).isEqualTo(1e-9);
    }

    @Test
    void boundariesAreClosedAndOnLayerOne() {
        List<String> records = records("gap", GAP);
        int[] rightFeed = new int[10];
        ByteBuffer.wrap(data(records.get(records.size() - 9))).asIntBuffer().get(rightFeed);

        assertThat(records).containsSequence("0800", "0d020001", "0e020000");
        assertThat(rightFeed)
                .containsExactly(
                        100_000, -250_000, 100_000, 250_000, 3_100_000, 250_000, 3_100_000, -250_000, 100_000,
                        -250_000);
    }

    @ParameterizedTest
    @CsvSource({
        "x band/alumina-10ghz, alumina_10ghz",
        "滤波器, filter",
        "abcdefghijklmnopqrstuvwxyz0123456789, abcdefghijklmnopqrstuvwxyz012345"
    })
    void cellIsNamedInLegalCharacters(String name, String cell) {
        byte[] padded = data(records(name, GAP).get(5));

        assertThat(padded.length).isEven();
        assertThat(new String(padded, US_ASCII).replace("\0", "")).isEqualTo(cell);
    }

    @Test
    void refusesACoordinateThatWouldOverflow() {
        assertThat(records("long", Pattern.of(List.of(), List.of(2.143)))).isNotEmpty();
        assertThatThrownBy(() -> records("long", Pattern.of(List.of(), List.of(2.145))))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("2.147 m");
    }

    @Test
    void aPolygonWithMoreCornersThanARecordHoldsIsCutIntoPiecesThatFillIt() {
        Pattern comb = Pattern.of(new FingerGap(2049, 1e-7, 1e-5, Side.LEFT));
        Polygon feed = Masks.of(LINE, comb).polygonsNm().get(1);

        List<Polygon> pieces = Pieces.of(feed, 4095);

        assertThat(feed.getNumPoints()).isGreaterThan(4095);
        assertThat(pieces.stream().mapToDouble(Polygon::getArea).sum()).isEqualTo(feed.getArea());
        assertThat(Nanometres.merged(pieces)).containsExactly(feed);
        assertThat(records("comb", comb)).allMatch(record -> record.length() / 2 + 2 <= Short.MAX_VALUE);
    }

    @Test
    void eachPartGoesOnItsOwnLayer() {
        FilterSpec spec = Masks.spec(Masks.BOARD + "gdsLayers: {metal: 17/5, edge: 63}");
        Mask mask = Masks.of(spec);

        String stream = String.join(" ", records(Gdsii.write("board", mask, spec, Instant.EPOCH)));

        assertThat(Stream.of(
                                "0d020011 0e020005",
                                "0d020002 0e020000",
                                "0d020003 0e020000",
                                "0d02003f 0e020000",
                                "0d020001")
                        .map(layer -> stream.split("0800 " + layer, -1).length - 1))
                .containsExactly(5, mask.vias().size(), 1, 1, 0);
    }

    private static List<String> records(String name, Pattern pattern) {
        return records(Gdsii.write(name, Masks.of(LINE, pattern), Masks.spec(Masks.ANY_LINE), Instant.EPOCH));
    }

    /** Each in hexadecimal, without its length. */
    private static List<String> records(byte[] file) {
        ByteBuffer stream = ByteBuffer.wrap(file);
        List<String> records = new ArrayList<>();
        while (stream.hasRemaining()) {
            byte[] record = new byte[stream.getShort() - 2];
            stream.get(record);
            records.add(HexFormat.of().formatHex(record));
        }
        return records;
    }

    private static byte[] data(String record) {
        return HexFormat.of().parseHex(record.substring(4));
    }

    private static double real(String hex) {
        return Long.parseLong(hex.substring(2), 16) * Math.pow(16, Integer.parseInt(hex.substring(0, 2), 16) - 64 - 14);
    }
}
