package dev.coplanar.filter.run.folder;

import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.text.Label;
import dev.coplanar.filter.support.text.PathText;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * A spec that was found.
 *
 * @param name its path below the spec directory, with forward slashes and no extension; also its output folder
 */
public record SpecFile(String name, Path path) {
    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.ya?ml\\z");

    static boolean isYaml(Path file) {
        return EXTENSION.matcher(file.toString()).find();
    }

    public static SpecFile of(Path directory, Path file) {
        return new SpecFile(
                EXTENSION.matcher(PathText.slashed(directory.relativize(file))).replaceFirst(""), file);
    }

    /** The same however its directory was spelled. */
    public SpecFile inFull() {
        return new SpecFile(name, Outputs.full(path));
    }

    public Label label(SpecDocument document) {
        return new Label(name, document.description());
    }

    public String nameWithExtension() {
        String file = path.toString();
        return name + file.substring(file.lastIndexOf('.'));
    }

    public Fault fault(String cause, String remedy) {
        return new Fault(path, 1, cause, remedy);
    }
}
