package dev.coplanar.filter.analysis;

import dev.coplanar.filter.em.kernel.SurfaceWave;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a housing's channel guides a wave of its own, which its real ends turn into resonances. */
public final class HousingValidity {

    private HousingValidity() {}

    /** Why no metal at all can meet limits in these bands, if its housing is the reason. */
    public static Optional<Fault> obstacle(FilterSpec spec, Stream<Band> judged) {
        return doubt(spec)
                .filter(doubt -> judged.anyMatch(doubt.band()::overlaps))
                .map(Doubt::warning);
    }

    static Optional<Doubt> doubt(FilterSpec spec) {
        double fromHz = SurfaceWave.channelClearHz(spec.stackup());
        if (fromHz >= spec.band().toHz()) {
            return Optional.empty();
        }
        double clearHz = fromHz < spec.highestJudgedHz()
                ? spec.highestJudgedHz()
                : spec.band().toHz();

        return Optional.of(new Doubt(
                spec.source()
                        .fault(
                                "housing.width",
                                "the housing guides a wave of its own from "
                                        + Printed.frequency(SurfaceWave.channelCutOffHz(spec.stackup()))
                                        + " up, so no limit passes above " + Printed.frequency(fromHz),
                                "narrow it to " + Printed.length(widestM(spec.stackup(), clearHz)) + ", which clears "
                                        + Printed.frequency(clearHz)),
                Doubt.from(fromHz),
                new Doubt.Unbounded()));
    }

    /** Of a housing in which limits can pass up to a frequency. */
    static double widestM(Stackup stackup, double clearHz) {
        return Printed.roundedDown(SurfaceWave.widestChannelM(stackup, clearHz));
    }
}
