package dev.coplanar.filter.run;

import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.text.Label;
import dev.coplanar.filter.text.PathText;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * A spec that was found.
 *
 * @param name its path below the spec directory, with forward slashes and no extension; also its output folder
 */
record SpecFile(String name, Path path) {
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.ya?ml\\z");

    static boolean isYaml(Path file) {
        return EXTENSION.matcher(file.toString()).find();
    }

    static SpecFile of(Path directory, Path file) {
        return new SpecFile(
                EXTENSION.matcher(PathText.slashed(directory.relativize(file))).replaceFirst(""), file);
    }

    /** The same however its directory was spelled. */
    SpecFile inFull() {
        return new SpecFile(name, Outputs.full(path));
    }

    Label label(SpecDocument document) {
        return new Label(name, document.description());
    }

    String nameWithExtension() {
        String file = path.toString();
        return name + file.substring(file.lastIndexOf('.'));
    }

    Fault fault(String cause, String remedy) {
        return new Fault(path, 1, cause, remedy);
    }
}
