package dev.coplanar.filter.output.table;

import dev.coplanar.filter.analysis.calibration.BoardFit;
import dev.coplanar.filter.analysis.calibration.Estimate;
import dev.coplanar.filter.analysis.calibration.FileFit;
import dev.coplanar.filter.analysis.calibration.Fits;
import dev.coplanar.filter.analysis.calibration.Specimen;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.support.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What the measurements show of the process, for the report. */
public record FitTables(Fits fits) {

    /** Words of the log, as they are set in a page. */
    public static String typeset(String ascii) {
        return ascii.replace(" +/- ", "\u00a0±\u00a0")
                .replaceAll("(?<=\\d) um\\b", "\u00a0µm")
                .replaceAll("(?<=\\d) (%|mm)", "\u00a0$1")
                .replaceAll("(?<![\\w.])-(?=\\d)", "−")
                .replace('\'', '’');
    }

    public Table boards() {
        List<List<String>> rows = new ArrayList<>();
        fits.explained().forEach(board -> rows.add(row(board.name(), board.estimates())));
        if (rows.size() > 1) {
            rows.add(row("Mean", fits.means()));
            rows.add(List.of(
                    "Spread",
                    spread(Calibration.Cause.PERMITTIVITY, 1, ""),
                    spread(Calibration.Cause.ETCH_BIAS, 1e6, "\u00a0µm"),
                    spread(Calibration.Cause.LOSS, 1, "")));
        }
        return new Table(List.of("Board", "Permittivity", "Etch bias, each edge", "Loss"), rows);
    }

    /** Each cause that was held, each refusal and each file that was left out, as sentences. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        for (BoardFit board : fits.boards()) {
            board.estimates().stream()
                    .filter(estimate -> !estimate.isFitted())
                    .forEach(estimate -> remarks.add(board.name() + ": the " + typeset(estimate.words()) + "."));
            board.refusal().ifPresent(refusal -> remarks.add(sentence(refusal, "")));
        }
        fits.leftOut().forEach(left -> remarks.add(sentence(left, "is left out, as it ")));
        return remarks;
    }

    /** Of one file. */
    public static List<List<String>> figures(FileFit fit) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("misfit beyond the noise", Decimals.fixed(100 * fit.misfit(), 2) + "\u00a0%"));
        for (int port = 0; port < fit.launches().size(); port++) {
            FileFit.Launch launch = fit.launches().get(port);
            rows.add(List.of(
                    "launch " + (port + 1),
                    Decimals.fixed(launch.delayS() * 1e12, 1) + "\u00a0ps, loss " + Decimals.fixed(launch.lossDb(), 2)
                            + "\u00a0dB, match " + Decimals.fixed(launch.returnLossDb(), 0) + "\u00a0dB"));
        }
        return rows;
    }

    private static String sentence(Specimen.Refusal refusal, String lead) {
        return refusal.request().name() + " " + lead
                + typeset(refusal.cause() + "; " + refusal.remedy()).replace("`", "") + ".";
    }

    private static List<String> row(String name, List<Estimate> estimates) {
        return Stream.concat(
                        Stream.of(name),
                        estimates.stream()
                                .map(estimate -> typeset(estimate.amount()) + (estimate.isFitted() ? "" : ", held")))
                .toList();
    }

    private String spread(Calibration.Cause cause, double scale, String unit) {
        return fits.spread(cause)
                .map(spread -> Decimals.significant(spread * scale, 2) + unit)
                .orElse(Table.NOT_APPLICABLE);
    }
}
