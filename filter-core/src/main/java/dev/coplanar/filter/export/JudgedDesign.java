package dev.coplanar.filter.export;

import dev.coplanar.filter.check.DesignView;
import dev.coplanar.filter.check.Verdict;
import dev.coplanar.filter.layout.LayoutDrawing;
import dev.coplanar.filter.numerics.Once;
import dev.coplanar.filter.text.Label;
import java.time.Instant;
import java.util.function.Supplier;

/** What an exporter is given, with all that the built-in ones need. */
final class JudgedDesign extends DesignView {
    private final Label label;
    private final Verdict verdict;
    private final Instant time;
    private final Supplier<LayoutDrawing> drawing;

    JudgedDesign(Label label, Verdict verdict, Instant time) {
        super(verdict.design(), verdict.mask());
        this.label = label;
        this.verdict = verdict;
        this.time = time;
        this.drawing = Once.of(() -> LayoutDrawing.of(mask(), verdict.ruleFaults()));
    }

    Label label() {
        return label;
    }

    Verdict verdict() {
        return verdict;
    }

    /** For the files that must carry one. */
    Instant time() {
        return time;
    }

    LayoutDrawing drawing() {
        return drawing.get();
    }
}
