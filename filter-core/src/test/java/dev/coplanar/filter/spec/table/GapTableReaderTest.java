package dev.coplanar.filter.spec.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.GapTable;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.input.InputText;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GapTableReaderTest {

    private static final String TABLE = """
            type,fingers,spacing (um),length (mm),J,phi (deg),l (mm),Q
            simple,,,0.05,0.15,-17,0.025,160
            simple,,,0.2,0.08,-8.5,0.1,150
            a,3,40,0.3,0.23,-26,0.22,170
            a,3,40,0.8,0.4,-43,0.6,1850
            """;

    static final String SCALE_MODEL = """
            fingers,spacing (um),outerFingers,innerWidth (um),innerTip (um),outerTip (um),overlay,length (lambda0),J/Y0,φ (rad),ℓ (λ0),leftQ,rightQ,frequency (GHz)
            3,40,right,50,60,70,yes,0.01,0.2,-0.4,0.004,300,inf,0.78
            3,40,right,50,60,70,yes,0.02,0.3,-0.6,0.009,400,200,0.78
            """;

    @TempDir
    Path folder;

    @Test
    void readsEachTypeByRisingJInSiUnits() throws IOException {
        List<GapTable.Type> types = read(TABLE.getBytes(UTF_8)).types();

        assertThat(types).hasSize(2);
        assertThat(types.get(0).rows())
                .extracting(GapTable.Row::gap)
                .containsExactly(new SimpleGap(0.2e-3), new SimpleGap(0.05e-3));
        GapTable.Row last = types.get(1).strongest();
        assertThat(last.line()).isEqualTo(5);
        assertThat(last.gap()).isEqualTo(new FingerGap(3, 40e-6, 0.72e-3, Side.LEFT));
        assertThat(new double[] {last.inverter(), last.phiRad(), last.centerLineM(), last.leftQ(), last.rightQ()})
                .containsExactly(new double[] {0.4, Math.toRadians(-43), 0.6e-3, 1850, 1850}, within(1e-12));
    }

    @Test
    void readsAScaleModelWithEveryShapeColumn() throws IOException {
        GapTable.Type type = read(SCALE_MODEL.getBytes(UTF_8)).types().get(0);

        assertThat(type.overlaid()).isTrue();
        assertThat(type.weakest().gap())
                .isEqualTo(new FingerGap(
                        3, 40e-6, 169.792458e-6, Side.RIGHT, OptionalDouble.of(50e-6), 60e-6, 70e-6, Optional.empty()));
        assertThat(type.weakest().phiRad()).isEqualTo(-0.4);
        assertThat(type.weakest().rightQ()).isInfinite();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length (mm) | length          | 1: the column `length` has no unit
            phi (deg)   | phi (mm)        | 1: the column `phi (mm)` has no unit that fits
            ,Q          | ,quality        | 1: the table has no column `Q`
            ,Q          | ,leftQ          | 1: the table has no column `rightQ`
            ,Q          | ,Q,Qu           | 1: the column `Qu` gives `Q` again
            ,Q          | ,Q,inerTip (um) | 1: the column `inerTip (um)` is unknown, but close to `innerTip (mm)`
            1850        | NaN             | 5: the row has no `Q`
            1850        | 1e999           | 5: the row has `Q: 1e999`, which is out of range
            1850        | 0               | 5: the row has `Q: 0`, which is less than 1
            ,160        | ,"160           | 2: a quotation mark is never closed
            -26         | ''              | 4: the row has no `phi`
            0.23        | 23              | 4: the row has `J: 23`, which is not between 0 and 1
            0.05        | -0.05           | 2: the row has `length: -0.05`, which is negative
            40,0.3      | 40,0.07         | 4: the row has `length: 0.07`, which is less than the clearances
            3,40,0.3    | 4,40,0.3        | 4: the row has `fingers: 4`, which is even
            3,40,0.3    | ,,0.3           | 4: the row has `type: a`, which cannot be drawn without `fingers`
            a,3,40,0.3  | #REF!,,,0.3     | 4: the row has `type: #REF!`
            ,,0.2       | ,40,0.2         | 3: the row has `spacing: 40`, which does not belong to a simple gap
            40,0.3      | 45,0.3          | 4: no other row has this type and shape
            40,0.8      | 40,0.3          | 5: the row repeats the type, shape and length of line 4
            0.4,        | 0.23,           | 5: J does not fall from the shorter gap of line 4
            """)
    void refusesWithTheLine(String sound, String slip, String message) {
        assertRefused(TABLE.replace(sound, slip), message);
    }

    @Test
    void refusesWhatOnlyTheWholeTableShows() {
        assertRefused(TABLE + "a,3,40,0.5,0.22,-30,0.4,175\n", "6: J does not rise from the shorter gap of line 4");
        assertRefused(
                TABLE.replace(",Q\n", ",Q,frequency (MHz)\n").replace(",160", ",160,780"),
                "2: the row has `frequency: 780`, which is not the filter's centre of 10 GHz");
        assertRefused(
                TABLE.replace(",Q\n", ",Q,leftQ,rightQ\n").replace(",160", ",160,100,200"),
                "2: the row has `Q: 160`, which is not the harmonic mean");
        assertRefused(TABLE.substring(TABLE.indexOf('\n')), "1: the table has no header");
        assertRefused(TABLE.substring(0, TABLE.indexOf('\n')), "1: the table has no gaps");
        assertRefused(TABLE + " ".repeat(InputText.MOST_BYTES), "1: the file is larger than the 256 KiB that a table");
        assertRefused("PK\3\4", "1: the file is a workbook such as .xlsx or .ods");
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertRefused(
                TABLE + "a,3,40,1,0.5,-50,0.8,99\n".repeat(GapRows.MOST_GAPS),
                "2002: the table has more than the 2000");
        assertRefused(TABLE + "x,".repeat(100_000), "6: the row has more than the 200 columns");
        assertRefused("a title\n".repeat(101) + TABLE, "1: the table has no header");
    }

    @Test
    void aDamagedTableIsReadOrRefusedButNeverCrashes() throws IOException {
        Random random = new Random(1);
        String noise = ",;\"\n\t#.-e019 (";
        for (int trial = 0; trial < 150; trial++) {
            StringBuilder damaged = new StringBuilder(TABLE);
            random.ints(2, 0, TABLE.length())
                    .forEach(place -> damaged.setCharAt(place, noise.charAt(random.nextInt(noise.length()))));
            try {
                assertThat(read(damaged.toString().getBytes(UTF_8)).types())
                        .allMatch(type ->
                                type.weakest().inverter() < type.strongest().inverter());
            } catch (SpecException refusal) {
                assertThat(refusal.faults()).allMatch(fault -> fault.line() >= 1 && fault.line() <= 7);
            }
        }
    }

    @Test
    void aSpecNamesItsTableFromItsOwnFolderAndIsThenNotRefined() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("lab")).resolve("gaps.csv"), TABLE);

        FilterSpec spec = spec("gapTable: lab\\gaps.csv");

        assertThat(spec.gapTable().orElseThrow().types()).hasSize(2);
        assertThat(spec.refine()).isFalse();
        assertThatThrownBy(() -> spec("gapTable: lab/gaps.csv\nrefine: true"))
                .hasMessageContaining("spec.yaml:2: `refine` cannot be true beside `gapTable`");
        assertThatThrownBy(() -> spec("gapTable: gaps.csv"))
                .hasMessageContaining("spec.yaml:1: `gapTable: gaps.csv` is not a file");
        assertThatThrownBy(() -> spec("gapTable: lab/gaps.csv\ngeometry: {gaps: [], strips: [1 mm]}"))
                .hasMessageContaining("spec.yaml:1: `gapTable` sizes nothing beside `geometry`");
    }

    private FilterSpec spec(String keys) throws IOException {
        return SpecReader.read(
                Files.writeString(folder.resolve("spec.yaml"), keys + "\n" + Specs.THREE_POLES + Specs.ALUMINA));
    }

    private void assertRefused(String table, String message) {
        assertThatThrownBy(() -> read(table.getBytes(UTF_8)))
                .isInstanceOf(SpecException.class)
                .hasMessageContaining("gaps.csv:" + message);
    }

    private GapTable read(byte[] bytes) throws IOException {
        return GapTableReader.read(Files.write(folder.resolve("gaps.csv"), bytes), 10e9);
    }
}
