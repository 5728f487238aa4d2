package dev.coplanar.filter.report;

import dev.coplanar.filter.check.DesignView;
import dev.coplanar.filter.check.Verdict;
import dev.coplanar.filter.layout.LayoutDrawing;
import dev.coplanar.filter.layout.Mask;
import dev.coplanar.filter.numerics.Once;
import java.util.function.Supplier;

/** What an exporter is given, with all that the built-in ones need. */
final class JudgedDesign extends DesignView {
    private final String path;
    private final Verdict verdict;
    private final Supplier<LayoutDrawing> drawing;

    /** @param path the spec's, below the spec directory, with forward slashes and no extension */
    JudgedDesign(String path, Verdict verdict) {
        super(
                verdict.design(),
                Mask.of(verdict.design().structure(), verdict.design().spec()));
        this.path = path;
        this.verdict = verdict;
        this.drawing = Once.of(() -> LayoutDrawing.of(mask(), verdict.ruleFaults()));
    }

    String path() {
        return path;
    }

    Verdict verdict() {
        return verdict;
    }

    LayoutDrawing drawing() {
        return drawing.get();
    }
}
