package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The figures that a lock file keeps. One that depends on the limits or the sweep has its frequencies in its name. */
public final class KeyFigures {
    /** The half-power edges are sought within this many of the ideal's widths, clear of a second passband. */
    private static final double SEARCHED_WIDTHS = 2;

    private final List<Lock.Figure> figures = new ArrayList<>();
    private final Response response;

    private KeyFigures(Response response) {
        this.response = response;
    }

    /** Rounded, and without any that is not finite or lies outside the band that was solved. */
    public static List<Lock.Figure> of(FilterDesign design) {
        KeyFigures all = new KeyFigures(design.response());
        String at = "";
        if (design.spec().ideal().isPresent()) {
            all.passband(design.spec().ideal().get(), design.spec().band());
        } else {
            at = " at " + gigahertz(design.spec().centerHz()).toPlainString() + " GHz";
            TwoPort middle = design.response().at(design.spec().centerHz());
            all.add("insertionLoss" + at, "dB", middle.insertionLossDb());
            all.add("returnLoss" + at, "dB", middle.returnLossDb());
        }
        design.spec().limits().passband().ifPresent(all::judged);
        design.spec().limits().stopbands().stream().map(Limits.Stopband::band).forEach(all::stopband);
        all.add("lineImpedance" + at, "ohm", design.line().impedanceOhm());
        return List.copyOf(all.figures);
    }

    private void passband(IdealFilter ideal, Band solved) {
        double centerDb = response.at(ideal.centerHz()).insertionLossDb();
        add("centerLoss", "dB", centerDb);
        add("insertionLoss", "dB", response.mostLoss(ideal.passband()).value());
        add("returnLoss", "dB", response.worstReturnLoss(ideal.passband()).value());
        Band near = Band.around(
                ideal.centerHz(), SEARCHED_WIDTHS * ideal.halfPowerBand().fractionalWidth());
        Band searched = new Band(Math.max(near.fromHz(), solved.fromHz()), Math.min(near.toHz(), solved.toHz()));
        Extremes.halfPowerBand(response, searched).ifPresent(band -> {
            figures.add(new Lock.Figure(
                    "halfPowerFrom", "GHz", gigahertz(band.fromHz()).doubleValue()));
            figures.add(
                    new Lock.Figure("halfPowerTo", "GHz", gigahertz(band.toHz()).doubleValue()));
        });
    }

    private void judged(Band passband) {
        add("insertionLoss" + over(passband), "dB", response.mostLoss(passband).value());
        add(
                "returnLoss" + over(passband),
                "dB",
                response.worstReturnLoss(passband).value());
    }

    private static String over(Band band) {
        return " from " + gigahertz(band.fromHz()).toPlainString() + " to "
                + gigahertz(band.toHz()).toPlainString() + " GHz";
    }

    private void stopband(Band band) {
        String name = "attenuation" + over(band);
        if (figures.stream().noneMatch(figure -> figure.name().equals(name))) {
            add(name, "dB", response.leastLoss(band).value());
        }
    }

    private void add(String name, String unit, double value) {
        if (Double.isFinite(value)) {
            figures.add(new Lock.Figure(
                    name,
                    unit,
                    new BigDecimal(value).setScale(3, RoundingMode.HALF_EVEN).doubleValue()));
        }
    }

    private static BigDecimal gigahertz(double frequencyHz) {
        return new BigDecimal(frequencyHz, new MathContext(6)).movePointLeft(9).stripTrailingZeros();
    }
}
