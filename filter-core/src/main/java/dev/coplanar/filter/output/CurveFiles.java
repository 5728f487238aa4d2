package dev.coplanar.filter.output;

import dev.coplanar.filter.design.GapCurves;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.output.report.Pages;
import dev.coplanar.filter.support.text.Label;
import java.util.Map;

/** The files of one spec's design curves. The same curves always give the same bytes. */
public final class CurveFiles {
    private CurveFiles() {}

    /** Each file by its name. */
    public static Map<String, byte[]> render(Label label, GapCurves curves) {
        return Map.of(
                OutputNames.CURVES_PAGE, Pages.curves(label, curves),
                OutputNames.CURVES_TABLE, DesignFiles.utf8(CurvesCsv.write(curves)));
    }
}
