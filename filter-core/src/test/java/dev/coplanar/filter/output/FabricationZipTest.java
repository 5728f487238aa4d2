package dev.coplanar.filter.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FabricationZipTest {

    private static final Map<String, byte[]> FILES = Map.of(
            "layout.gds", "mask".getBytes(UTF_8),
            "gerber/top.gbr", "copper".getBytes(UTF_8),
            "openems.py", "script".getBytes(UTF_8));

    @ParameterizedTest
    @CsvSource({
        "1970-01-01T00:00:10Z, 1980-02-01T00:00",
        "2026-03-08T02:30:00Z, 2026-03-08T02:30",
        "2500-01-01T00:00:00Z, 2099-12-31T00:00"
    })
    void holdsTheFilesInOrderWithTheSameBytesInAnyTimeZone(Instant timestamp, String time) throws IOException {
        byte[] zip = zipIn("America/New_York", timestamp);

        List<String> entries = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(zip))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                entries.add(entry.getName() + " " + entry.getTimeLocal() + " " + new String(in.readAllBytes(), UTF_8));
            }
        }
        assertThat(entries).containsExactly("gerber/top.gbr " + time + " copper", "layout.gds " + time + " mask");
        assertThat(zip).isEqualTo(zipIn("Asia/Tokyo", timestamp));
    }

    private static byte[] zipIn(String zone, Instant timestamp) {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(zone));
        try {
            return FabricationZip.of(FILES, "", timestamp);
        } finally {
            TimeZone.setDefault(before);
        }
    }
}
