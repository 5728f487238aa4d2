package dev.coplanar.filter.output;

import dev.coplanar.filter.output.report.OutputNames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A spec's fabrication files and the report that they cite, as a zip that has the same bytes wherever it is made. */
public final class FabricationZip {
    // For a time outside a zip's own range, Java adds a field that depends on the time zone.
    private static final Instant EARLIEST = Instant.parse("1980-02-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2099-12-31T00:00:00Z");

    private FabricationZip() {}

    /**
     * Packs the files uncompressed, because deflate's bytes depend on the zlib that Java finds.
     *
     * @param files all of the spec's, by their paths in its folder
     * @param comment which a listing of the zip shows
     */
    public static byte[] of(Map<String, byte[]> files, String comment, Instant timestamp) {
        Instant time = timestamp.isBefore(EARLIEST) ? EARLIEST : timestamp;
        LocalDateTime utc = LocalDateTime.ofInstant(time.isAfter(LATEST) ? LATEST : time, ZoneOffset.UTC);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setComment(comment);
            for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
                if (!file.getKey().equals(OutputNames.OPEN_EMS)) {
                    zip.putNextEntry(entry(file.getKey(), file.getValue(), utc));
                    zip.write(file.getValue());
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static ZipEntry entry(String path, byte[] content, LocalDateTime time) {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipEntry entry = new ZipEntry(path);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(checksum.getValue());
        entry.setTimeLocal(time);
        return entry;
    }
}
