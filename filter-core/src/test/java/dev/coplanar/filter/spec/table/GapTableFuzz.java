package dev.coplanar.filter.spec.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.coplanar.filter.spec.GapTable;
import dev.coplanar.filter.support.input.Fuzzing;
import dev.coplanar.filter.support.input.SpecException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.provider.MethodSource;

class GapTableFuzz {

    static Stream<byte[]> seeds() {
        return Stream.of(
                        Stream.of(GapTableReaderTest.SCALE_MODEL.getBytes(StandardCharsets.UTF_8)),
                        GapTableFormsTest.sameForms().map(Named::getPayload),
                        GapTableFormsTest.refusedForms().map(refused -> (byte[]) refused.get()[0]))
                .flatMap(forms -> forms)
                .filter(seed -> seed.length < 1000);
    }

    @MethodSource("seeds")
    @FuzzTest
    void isSoundOrRefusedAtALine(byte[] bytes) {
        List<GapTable.Type> types;
        try {
            types = GapTableReader.read(Fuzzing.file("gaps.csv", bytes), 10e9).types();
        } catch (SpecException refusal) {
            Fuzzing.assertLocated(refusal);
            return;
        }
        assertThat(types).isNotEmpty();
        for (GapTable.Type type : types) {
            List<GapTable.Row> rows = type.rows();
            assertThat(rows).hasSizeGreaterThan(1).allMatch(GapTableFuzz::isSound);
            // What the interpolation needs.
            assertThat(IntStream.range(1, rows.size()))
                    .allMatch(next -> Math.log(rows.get(next - 1).inverter())
                            < Math.log(rows.get(next).inverter()));
        }
    }

    private static boolean isSound(GapTable.Row row) {
        return row.inverter() > 0
                && row.inverter() < 1
                && row.gap().lengthM() > 0
                && Double.isFinite(row.gap().lengthM() + row.phiRad() + row.centerLineM())
                && row.leftQ() >= 1
                && row.rightQ() >= 1;
    }
}
