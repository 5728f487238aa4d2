package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.calibration.Estimate;
import dev.coplanar.filter.analysis.calibration.Fits;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a fit found, as lines of the log. */
final class FitLines {

    private FitLines() {}

    /** One for each board that was explained. */
    static List<String> ofBoards(Fits fits) {
        return fits.explained().stream()
                .map(board -> board.name() + ": " + board.words()
                        + board.files().stream()
                                .flatMap(file -> file.flawWords().stream())
                                .map(words -> "; beyond that, " + words)
                                .collect(Collectors.joining()))
                .toList();
    }

    /** None for a single board. */
    static List<String> ofAll(Fits fits) {
        int boards = fits.explained().size();
        if (boards < 2) {
            return List.of();
        }
        return Stream.concat(
                        Stream.of("mean of " + boards + " boards: "
                                + fits.means().stream().map(Estimate::words).collect(Collectors.joining("; "))),
                        fits
                                .offeredTolerances()
                                .map(keys ->
                                        "their spread suggests `tolerances: " + keys + "`, for boards of the same lots")
                                .stream())
                .toList();
    }
}
