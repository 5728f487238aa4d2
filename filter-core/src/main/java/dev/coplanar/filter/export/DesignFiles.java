package dev.coplanar.filter.export;

import dev.coplanar.filter.check.Verdict;
import dev.coplanar.filter.input.Source;
import dev.coplanar.filter.input.SpecException;
import dev.coplanar.filter.loader.Extensions;
import dev.coplanar.filter.measurement.Measurements;
import dev.coplanar.filter.report.OutputNames;
import dev.coplanar.filter.report.Pages;
import dev.coplanar.filter.text.Label;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;

/** The output files of one spec. The same design always gives the same bytes. */
public final class DesignFiles {
    private DesignFiles() {}

    /**
     * Each file by its path in the spec's folder, with forward slashes.
     *
     * @param time for the files that must carry one
     * @throws SpecException if the layout cannot be written as a mask
     */
    public static SortedMap<String, byte[]> render(Label label, Verdict verdict, Instant time, Extensions extensions) {
        return Collections.unmodifiableSortedMap(Exports.of(new JudgedDesign(label, verdict, time), extensions));
    }

    /** The same for a spec with no filter to draw. */
    public static Map<String, byte[]> render(Label label, Measurements measurements, Source source) {
        return Map.of(
                OutputNames.JSON, utf8(DesignJson.write(label, measurements, source)),
                OutputNames.REPORT, Pages.report(label, measurements));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
