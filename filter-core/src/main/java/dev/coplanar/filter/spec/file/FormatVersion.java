package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Node;

/** The first key of a lock file and of a calibration. */
final class FormatVersion {
    static final String KEY = "formatVersion";

    private FormatVersion() {}

    /** Before any other key is looked at, since a later version may have other keys. */
    static void refuseLater(Node document, int latest, String noun) {
        Node.Located version =
                document instanceof Node.Mapping root ? root.entries().get(KEY) : null;
        if (version != null
                && version.node() instanceof Node.Scalar number
                && number.text().matches("\\d{1,9}")
                && Integer.parseInt(number.text()) > latest) {
            throw new Findings(version.file())
                    .fatal(
                            version.line(),
                            "the " + noun + " has format version " + number.text()
                                    + ", and this plugin reads only up to " + latest,
                            "use the later version of the plugin that wrote it");
        }
    }
}
