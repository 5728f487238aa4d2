package dev.coplanar.filter.spec;

import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.support.text.PathText;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a lock file fixes of one mask.
 *
 * @param revision counts the masks, from 1
 * @param calibration what it was designed with
 * @param planes the tuning planes that are in place, with both of their sizes
 * @param maskSha256 the fingerprint of the mask that all of this gave
 * @param predistortedForQ the unloaded Q that a predistorted filter was sized for
 * @param chosen the response that a search found
 */
public record Lock(
        Path file,
        int revision,
        Optional<Calibration> calibration,
        Line line,
        Pattern pattern,
        List<TuningPlane> planes,
        MaskSizes sizes,
        double etchBiasM,
        String maskSha256,
        OptionalDouble predistortedForQ,
        Optional<IdealFilter> chosen,
        List<Figure> figures) {
    public static final int HIGHEST_REVISION = 9999;

    public Lock {
        planes = List.copyOf(planes);
        figures = List.copyOf(figures);
    }

    /** A key figure. Its name and unit together say what it is, and it is finite. */
    public record Figure(String name, String unit, double value) {}

    public Lock asRevision(int number) {
        return new Lock(
                file,
                number,
                calibration,
                line,
                pattern,
                planes,
                sizes,
                etchBiasM,
                maskSha256,
                predistortedForQ,
                chosen,
                figures);
    }

    public String fileName() {
        return PathText.name(file);
    }
}
