package dev.coplanar.filter.output;

import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.support.loader.Extensions;
import dev.coplanar.filter.support.text.Label;
import java.time.Instant;
import java.util.Map;

/** A design's files, with no run around them. */
public final class Rendered {
    private Rendered() {}

    public static Map<String, byte[]> files(String name, Verdict verdict) {
        return DesignFiles.render(Label.of(name), verdict, Instant.EPOCH, Extensions.installed());
    }
}
