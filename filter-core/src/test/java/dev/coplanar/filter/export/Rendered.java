package dev.coplanar.filter.export;

import dev.coplanar.filter.check.Verdict;
import dev.coplanar.filter.loader.Extensions;
import dev.coplanar.filter.text.Label;
import java.time.Instant;
import java.util.Map;

/** A design's files, with no run around them. */
public final class Rendered {
    private Rendered() {}

    public static Map<String, byte[]> files(String name, Verdict verdict) {
        return DesignFiles.render(Label.of(name), verdict, Instant.EPOCH, Extensions.installed());
    }
}
