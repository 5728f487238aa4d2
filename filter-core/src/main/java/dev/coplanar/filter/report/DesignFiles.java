package dev.coplanar.filter.report;

import dev.coplanar.filter.check.Verdict;
import dev.coplanar.filter.fabrication.BoardFile;
import dev.coplanar.filter.fabrication.GerberJob;
import dev.coplanar.filter.input.Source;
import dev.coplanar.filter.input.SpecException;
import dev.coplanar.filter.layout.Gdsii;
import dev.coplanar.filter.loader.Extensions;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The output files of one spec. The same design always gives the same bytes. */
public final class DesignFiles {
    public static final String REPORT = "report.html";
    public static final String OPEN_EMS = "openems.py";
    static final String JSON = "design.json";
    static final String NOTE = "fabrication.html";
    static final String DXF = "layout.dxf";
    static final String MASK = "layout.gds";
    static final String FOOTPRINT = "layout.kicad_mod";
    static final String DRAWING = "layout.svg";
    static final String RESPONSE = "response.s2p";

    /** What every spec's folder holds, in order. One of them is the folder of the board's layers. */
    public static final List<String> NAMES =
            List.of(JSON, NOTE, BoardFile.FOLDER, DXF, MASK, FOOTPRINT, DRAWING, REPORT, RESPONSE);

    /** Every key that the built-in exporters can give. A design may lack some of the board's layers. */
    public static final List<String> PATHS = Stream.of(
                    NAMES.stream().filter(name -> !name.equals(BoardFile.FOLDER)),
                    Stream.of(BoardFile.values()).map(BoardFile::path),
                    Stream.of(GerberJob.PATH))
            .flatMap(paths -> paths)
            .toList();

    private DesignFiles() {}

    /**
     * Each file by its path in the spec's folder, with forward slashes.
     *
     * @param name the spec's path below the spec directory, with forward slashes and no extension
     * @throws SpecException if the layout cannot be written as a mask
     */
    public static SortedMap<String, byte[]> render(String name, Verdict verdict) {
        return render(name, verdict, Extensions.installed());
    }

    /** The same, with this time in the files that must carry one. */
    public static SortedMap<String, byte[]> render(String name, Verdict verdict, Instant time) {
        SortedMap<String, byte[]> files = new TreeMap<>(render(name, verdict));
        files.computeIfPresent(MASK, (path, mask) -> Gdsii.dated(mask, time));
        return Collections.unmodifiableSortedMap(files);
    }

    static SortedMap<String, byte[]> render(String name, Verdict verdict, Extensions extensions) {
        return Collections.unmodifiableSortedMap(Exports.of(new JudgedDesign(name, verdict), extensions));
    }

    /** The same for a spec with no filter to draw. */
    public static SortedMap<String, byte[]> render(IndexPage.Measured spec, Source source) {
        return Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
                JSON, utf8(DesignJson.write(spec.measurements(), source)),
                REPORT, Html.render(JteMeasuredReportGenerated::render, spec))));
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
