package dev.coplanar.filter.output.report;

import dev.coplanar.filter.output.fabrication.BoardFile;
import dev.coplanar.filter.output.fabrication.GerberJob;
import java.util.List;
import java.util.stream.Stream;

/** The names in a spec's folder, by which the pages link to its files. */
public final class OutputNames {
    public static final String REPORT = "report.html";
    public static final String JSON = "design.json";
    public static final String NOTE = "fabrication.html";
    public static final String DXF = "layout.dxf";
    public static final String MASK = "layout.gds";
    public static final String FOOTPRINT = "layout.kicad_mod";
    public static final String DRAWING = "layout.svg";
    public static final String RESPONSE = "response.s2p";
    public static final String OPEN_EMS = "openems.py";
    public static final String ZIP = "fabrication.zip";
    public static final String CURVES_PAGE = "curves.html";
    public static final String CURVES_TABLE = "curves.csv";

    /** What every design's folder holds, in order. One of them is the folder of the board's layers. */
    public static final List<String> OF_A_DESIGN =
            List.of(JSON, NOTE, BoardFile.FOLDER, DXF, MASK, FOOTPRINT, DRAWING, REPORT, RESPONSE);

    /** Every path that the built-in exporters can give. A design may lack some of the board's layers. */
    public static final List<String> EXPORTED_PATHS = Stream.of(
                    OF_A_DESIGN.stream().filter(name -> !name.equals(BoardFile.FOLDER)),
                    Stream.of(BoardFile.values()).map(BoardFile::path),
                    Stream.of(GerberJob.PATH))
            .flatMap(paths -> paths)
            .toList();

    /** Ours, even where a design or a run goes without them. */
    public static final List<String> RESERVED = Stream.concat(
                    OF_A_DESIGN.stream(), Stream.of(OPEN_EMS, ZIP, CURVES_PAGE, CURVES_TABLE))
            .toList();

    private OutputNames() {}
}
