package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.calibration.FileFit;
import dev.coplanar.filter.analysis.measurement.MeasuredFilter;
import dev.coplanar.filter.analysis.measurement.MeasuredGap;
import dev.coplanar.filter.analysis.measurement.MeasuredLine;
import dev.coplanar.filter.analysis.measurement.MeasuredResonator;
import dev.coplanar.filter.analysis.measurement.Measurement;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.measurement.Passband;
import dev.coplanar.filter.analysis.measurement.Resonance;
import dev.coplanar.filter.analysis.measurement.Shift;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.output.outcome.MaskRevision;
import dev.coplanar.filter.output.table.FitTables;
import dev.coplanar.filter.output.table.FrequencyUnit;
import dev.coplanar.filter.output.table.Summary;
import dev.coplanar.filter.output.table.Table;
import dev.coplanar.filter.support.text.Decimals;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A measurement as it is printed. */
public record MeasurementView(Measurement measurement, Measurements all) {
    public String kind() {
        return measurement.reading().request().kind().name().toLowerCase(Locale.ROOT);
    }

    /** Empty if it is of the present mask. */
    public Optional<String> earlierMask() {
        return all.earlierMask(measurement)
                .flatMap(mask -> MaskRevision.of(mask.spec()))
                .map(MaskRevision::name);
    }

    Optional<FileFit> fit() {
        return all.fits().file(measurement.reading().request());
    }

    /** Which resonator or coupling is off, if there are several to tell apart. */
    Optional<String> flaws() {
        return fit().filter(any -> measurement instanceof MeasuredFilter)
                .map(fit -> fit.flawWords()
                        .map(words -> "Beyond what the process did to all of them, " + FitTables.typeset(words) + ".")
                        .orElse("No single resonator or coupling stands out from the others."));
    }

    /** Its figures, and those of its fit. */
    Table table() {
        return new Table(
                List.of(),
                Stream.concat(figures().stream(), fit().map(FitTables::figures).orElse(List.of()).stream())
                        .toList());
    }

    public String title() {
        return kind() + " " + measurement.reading().request().name();
    }

    /** Each as a name and a value. */
    public List<List<String>> figures() {
        if (measurement instanceof MeasuredResonator resonator) {
            return figures(resonator);
        }
        if (measurement instanceof MeasuredGap gap) {
            return List.of(
                    List.of("frequency", frequency(gap.frequencyHz())),
                    List.of(gap.isStrap() ? "K" : "J", Decimals.significant(gap.inverter(), 4)),
                    List.of("φ", degrees(gap.phiRad())),
                    List.of(
                            "ℓ",
                            Double.isNaN(gap.centerLineM())
                                    ? degrees(gap.centerLineRad()) + " of line"
                                    : Decimals.significant(gap.centerLineM() * 1e3, 4) + "\u00a0mm"));
        }
        if (measurement instanceof MeasuredLine line) {
            return List.of(
                    List.of("frequency", frequency(line.frequencyHz())),
                    List.of("loss", Decimals.fixed(line.lossDb(), 2) + "\u00a0dB"),
                    List.of("delay", Decimals.significant(line.delayS() * 1e12, 4) + "\u00a0ps"));
        }
        return ((MeasuredFilter) measurement)
                .passband()
                .map(this::figures)
                .orElse(List.of(List.of("passband", "not found")));
    }

    /** Of a filter's shift from its prediction. */
    public Optional<String> explanation() {
        return shift().map(shift -> "The centre lies " + percent(shift.centerChange()) + " from the predicted "
                + frequency(shift.predicted().band().centerHz()) + ", and the bandwidth differs by "
                + percent(shift.bandwidthChange()) + "." + (isExplained() ? "" : " " + firstOrder(shift)));
    }

    /** A fit of the whole response then says more than the centre and the width do. */
    private boolean isExplained() {
        return all.fits()
                .board(measurement.reading().request())
                .filter(board -> board.refusal().isEmpty())
                .isPresent();
    }

    private static String firstOrder(Shift shift) {
        return shift.byPermittivity()
                        .map(cause -> "A permittivity of " + permittivity(cause) + " would explain the centre")
                        .orElse("No likely permittivity would explain the centre")
                + shift.byEtch()
                        .map(cause -> (shift.byPermittivity().isPresent() ? ", and so would an " : ", but an ")
                                + etch(cause) + " at each edge"
                                + (shift.byPermittivity().isPresent() ? "." : " would."))
                        .orElse("; no likely etch error would.")
                + shift.byBoth()
                        .map(cause -> " Together, a permittivity of " + permittivity(cause) + " and an " + etch(cause)
                                + " would explain the bandwidth too.")
                        .orElse("");
    }

    /** Empty if there is no shift, if a fit explains it, or if nothing does. */
    Optional<Table> causes() {
        return shift().filter(any -> !isExplained())
                .map(shift -> {
                    List<List<String>> rows = new ArrayList<>();
                    shift.byPermittivity().ifPresent(cause -> rows.add(row("Permittivity alone", cause)));
                    shift.byEtch().ifPresent(cause -> rows.add(row("Etch alone", cause)));
                    shift.byBoth().ifPresent(cause -> rows.add(row("Both", cause)));
                    return new Table(List.of("Cause", "Permittivity", "Etch, each edge", "Bandwidth"), rows);
                })
                .filter(table -> !table.rows().isEmpty());
    }

    String provenance() {
        Trace trace = measurement.reading().trace();
        return Summary.count(trace.points().size(), "point") + ", "
                + FrequencyUnit.suiting(trace.band().toHz()).range(trace.band()) + ", against "
                + measurement.reading().referenceOhm().stream()
                        .mapToObj(ohm -> Decimals.significant(ohm, 4) + "\u00a0Ω.")
                        .findFirst()
                        .orElse("the file’s own ports.");
    }

    private List<List<String>> figures(MeasuredResonator resonator) {
        Resonance found = resonator.resonance();
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("centre", frequency(found.centerHz())),
                List.of("loaded Q", uncertain(found.loadedQ(), found.loadedQError())),
                List.of("loss", Decimals.fixed(found.lossDb(), 2) + "\u00a0dB"),
                List.of("external Q", Decimals.significant(found.externalQ(), 4)),
                List.of(
                        "unloaded Q",
                        Double.isNaN(found.unloadedQ())
                                ? "too high to tell"
                                : uncertain(found.unloadedQ(), found.unloadedQError())),
                List.of("J", Decimals.significant(resonator.inverter(), 4))));
        if (resonator.harmonic() > 1) {
            rows.add(List.of("harmonic", String.valueOf(resonator.harmonic())));
        }
        resonator.phiShiftRad().ifPresent(rad -> rows.add(List.of("change of φ", degrees(rad))));
        return rows;
    }

    private List<List<String>> figures(Passband passband) {
        return List.of(
                List.of("centre", frequency(passband.band().centerHz())),
                List.of("3 dB bandwidth", frequency(passband.band().widthHz())),
                List.of("least loss", Decimals.fixed(passband.lossDb(), 2) + "\u00a0dB"));
    }

    private Optional<Shift> shift() {
        return measurement instanceof MeasuredFilter filter ? filter.shift() : Optional.empty();
    }

    private static List<String> row(String name, Shift.Cause cause) {
        return List.of(
                name,
                cause.permittivityChange() == 0 ? Table.NOT_APPLICABLE : permittivity(cause),
                cause.etchM() == 0 ? Table.NOT_APPLICABLE : etch(cause),
                percent(cause.bandwidthChange()));
    }

    private static String permittivity(Shift.Cause cause) {
        return Decimals.significant(cause.permittivity(), 4) + " (" + percent(cause.permittivityChange()) + ")";
    }

    private static String etch(Shift.Cause cause) {
        return (cause.etchM() < 0 ? "under-etch of " : "over-etch of ")
                + Decimals.fixed(Math.abs(cause.etchM()) * 1e6, 2) + "\u00a0µm";
    }

    private static String uncertain(double value, double error) {
        int places = Math.max(0, Decimals.leadingPlace(value) + 2);
        return Decimals.fixed(value, places) + " ± " + Decimals.roundedUp(error, places);
    }

    private static String frequency(double frequencyHz) {
        return FrequencyUnit.suiting(frequencyHz).quantity(frequencyHz);
    }

    private static String degrees(double angleRad) {
        return Decimals.fixed(Math.toDegrees(angleRad), 2) + "°";
    }

    private static String percent(double share) {
        return Decimals.signed(100 * share, 2) + "\u00a0%";
    }
}
