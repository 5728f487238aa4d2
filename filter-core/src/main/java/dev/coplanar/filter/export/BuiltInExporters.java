package dev.coplanar.filter.export;

import static dev.coplanar.filter.export.DesignFiles.utf8;

import dev.coplanar.filter.design.FilterDesign;
import dev.coplanar.filter.extension.Design;
import dev.coplanar.filter.extension.Exporter;
import dev.coplanar.filter.fabrication.Board;
import dev.coplanar.filter.fabrication.BoardFile;
import dev.coplanar.filter.fabrication.Dxf;
import dev.coplanar.filter.fabrication.GerberJob;
import dev.coplanar.filter.fabrication.KicadFootprint;
import dev.coplanar.filter.layout.Gdsii;
import dev.coplanar.filter.network.Touchstone;
import dev.coplanar.filter.report.FabricationNote;
import dev.coplanar.filter.report.OutputNames;
import dev.coplanar.filter.report.Pages;
import java.util.Map;
import java.util.TreeMap;

/** The files that every design gets, as providers. */
public final class BuiltInExporters {

    private BuiltInExporters() {}

    /** The mask and its drawing. */
    public static final class Layout implements Exporter {
        @Override
        public Map<String, byte[]> export(Design design) {
            JudgedDesign judged = (JudgedDesign) design;
            return Map.of(
                    OutputNames.MASK,
                    Gdsii.write(
                            judged.label().name(),
                            judged.mask(),
                            judged.design().spec(),
                            judged.time()),
                    OutputNames.DRAWING,
                    utf8(judged.drawing().sheet(judged.label())));
        }
    }

    /** The response, the figures and the report. */
    public static final class Prediction implements Exporter {
        @Override
        public Map<String, byte[]> export(Design design) {
            JudgedDesign judged = (JudgedDesign) design;
            FilterDesign solved = judged.design();
            return Map.of(
                    OutputNames.RESPONSE,
                    utf8(Touchstone.write(solved.response(), solved.spec().sweep(), solved.portImpedanceOhm())),
                    OutputNames.JSON,
                    utf8(DesignJson.write(judged.label(), judged.verdict())),
                    OutputNames.REPORT,
                    Pages.report(judged.label(), judged.verdict(), judged.drawing()));
        }
    }

    /** What a fab or a board editor takes. */
    public static final class Fabrication implements Exporter {
        @Override
        public Map<String, byte[]> export(Design design) {
            JudgedDesign judged = (JudgedDesign) design;
            Board board = new Board(judged.label(), judged.mask());
            FabricationNote note = new FabricationNote(judged.label(), judged.verdict(), board, judged.drawing());
            Map<String, byte[]> files = new TreeMap<>();
            BoardFile.of(board).forEach(file -> files.put(file.path(), utf8(file.write(board))));
            files.put(
                    GerberJob.PATH,
                    utf8(GerberJob.write(board, note.stackup(), note.spec(), note.orderNotes(), judged.time())));
            files.put(OutputNames.DXF, utf8(Dxf.write(board)));
            files.put(OutputNames.FOOTPRINT, utf8(KicadFootprint.write(board)));
            files.put(OutputNames.NOTE, Pages.note(note));
            return files;
        }
    }
}
