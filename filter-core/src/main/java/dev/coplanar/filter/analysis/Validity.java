package dev.coplanar.filter.analysis;

import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.kernel.SurfaceWave;
import dev.coplanar.filter.em.limit.SolverLimits;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.ReferencePlanes;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.numerics.Vacuum;
import dev.coplanar.filter.synthesis.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Says where a design lies outside the range of the method or of a model. */
final class Validity {
    private static final double WIDEST_BANDWIDTH = 0.2;

    /** Where only the sweep reaches. From here on the line can carry a second wave of the same symmetry. */
    private static final double WIDEST_SWEPT_WAVELENGTHS = 0.5;

    /** A twentieth of a wavelength, at which a field that is taken as uniform is 5 % from it. */
    private static final double THICKEST_RAD = Math.PI / 10;

    private static final double LONGEST_GAP_WAVELENGTHS = 0.15;

    /** Of a leaking line's attenuation. */
    private static final double LEAK_UNCERTAINTY = 0.1;

    /** A line's impedances by voltage and by current are taken to lie 20 % apart where it is half a wavelength wide. */
    private static final double WIDE_LINE_REFLECTION = 0.1;

    /** Feeds within this share of the ports' impedance move an attenuation by under 0.2 dB. */
    private static final double MATCHED = 0.01;

    /** Over the centre frequency: what stepped resonators are chosen for. */
    private static final double LEAST_STEPPED_RATIO = 4;

    private final SolvedLine host;
    private final FilterSpec spec;
    private final Consumer<Fault> warnings;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<Fault> lineDoubts = new ArrayList<>();

    private Validity(SolvedLine host, Consumer<Fault> warnings) {
        this.host = host;
        this.spec = host.spec();
        this.warnings = warnings;
    }

    /** With the spec and its line checked. */
    static Validity of(SolvedLine host, Consumer<Fault> warnings) {
        Validity validity = new Validity(host, warnings);
        validity.checkSpec();
        validity.checkLine();
        return validity;
    }

    /** Those of the warnings so far that bear on the response. */
    List<Doubt> doubts() {
        return doubts;
    }

    /** A part with no passband is solved between its reference planes, but its limits must hold on its mask. */
    void checkFeeds(Pattern pattern) {
        double lineOhm = host.impedanceOhm();
        double portOhm = spec.portImpedanceOhm().orElse(lineOhm);
        if (spec.referencePlanes() == ReferencePlanes.GAPS
                && spec.passband().isEmpty()
                && !pattern.gaps().isEmpty()
                && Math.abs(lineOhm / portOhm - 1) > MATCHED) {
            Fault reason = spec.source()
                    .fault(
                            "line",
                            "the mask's feeds have " + Printed.number(lineOhm) + " ohm between ports of "
                                    + Printed.number(portOhm) + " ohm, which a structure with no `response` leaves out",
                            "give the line the ports' impedance, or set portImpedance: line");
            doubts.add(new Doubt(
                    reason, Doubt.EVERYWHERE, new Doubt.Feeds(host.feeds().portsAsDrawn(pattern))));
        }
    }

    private void checkSpec() {
        double bandwidth =
                spec.ideal().map(ideal -> ideal.passband().fractionalWidth()).orElse(0.0);
        if (bandwidth > WIDEST_BANDWIDTH * (1 + 1e-9)) {
            warn(
                    "response.bandwidth",
                    "the bandwidth is " + Printed.percent(bandwidth)
                            + ", and the inverter method holds only below 20 %",
                    (spec.requirement().isPresent() ? "" : "narrow the band, or ")
                            + "go by the solved response and not by the ideal one or Cohn's estimate");
        }
        Stackup stackup = spec.stackup();
        double metalRad =
                Vacuum.wavenumberPerM(spec.band().toHz()) * stackup.metal().thicknessM();
        if (metalRad > THICKEST_RAD) {
            double thickHz = spec.band().toHz() * THICKEST_RAD / metalRad;
            doubt(
                    "metal.thickness",
                    "the metal is too thick for its model from " + Printed.frequency(thickHz)
                            + " up, where the field between its walls is no longer uniform",
                    "check its unit, thin it to under " + atMost(stackup.metal().thicknessM() * THICKEST_RAD / metalRad)
                            + ", or keep the sweep and the limits lower",
                    Doubt.from(thickHz),
                    new Doubt.Unbounded());
        }
        double onsetHz = stackup.teOnsetHz();
        if (stackup.housing().isEmpty() && onsetHz < spec.highestJudgedHz()) {
            doubt(
                    "substrate.thickness",
                    "the substrate is thick enough for a TE surface wave from " + Printed.frequency(onsetHz)
                            + "; the prediction lets it run off, but a real part's edges send it back",
                    "thin the substrate to under "
                            + atMost(stackup.substrateThicknessM() * onsetHz / spec.highestJudgedHz()),
                    Doubt.from(onsetHz),
                    Doubt.Echo.OF_EDGES);
        }
        HousingValidity.doubt(spec).ifPresent(this::doubt);
        MetalValidity.ofSuperconductor(spec).forEach(this::doubt);
    }

    /** @param fingersShare what they add, over the line's own attenuation */
    void checkFingers(Pattern pattern, double fingersShare) {
        new MetalValidity(host, pattern).ofFingersLoss(fingersShare).ifPresent(this::doubt);
    }

    void checkKineticFingers(Pattern pattern, List<GapFigures> gaps) {
        new MetalValidity(host, pattern).ofFingersInductance(gaps).ifPresent(this::doubt);
    }

    /** Apart from its uniform vertical part, the field in a patch is taken as static. */
    void checkOverlays(Pattern pattern) {
        double perM = Vacuum.wavenumberPerM(spec.band().toHz());
        pattern.overlays().stream()
                .filter(overlay -> !overlay.isAirBridge())
                .map(overlay -> perM * Math.sqrt(overlay.permittivity()) * overlay.thicknessM())
                .filter(depthRad -> depthRad > THICKEST_RAD)
                .max(Double::compare)
                .map(depthRad -> spec.band().toHz() * THICKEST_RAD / depthRad)
                .ifPresent(thickHz -> doubt(
                        "overlay",
                        "the patch under a bridge is too thick for its model from " + Printed.frequency(thickHz)
                                + " up",
                        "use a thinner patch or a lower permittivity, or keep the sweep and the limits below that",
                        Doubt.from(thickHz),
                        new Doubt.Unbounded()));
    }

    void checkCuts(Pattern pattern) {
        BackingValidity.ofDetour(spec, host.line(), pattern).ifPresent(doubt -> {
            doubt(doubt);
            lineDoubts.add(doubt.warning());
        });
    }

    /** A search answers to its stopbands, and a drawing to its author. */
    void checkSteps(NextPassband next) {
        double ratio = next.frequencyHz() / spec.centerHz();
        if (spec.drawn().isEmpty()
                && spec.requirement().isEmpty()
                && spec.ideal()
                        .filter(ideal -> ideal.topology() == Topology.STEPPED)
                        .isPresent()
                && ratio < LEAST_STEPPED_RATIO) {
            warn(
                    "response.resonators",
                    "the steps move the next passband only to about " + Printed.number(ratio) + " times the centre",
                    "use a wider line or a finer process for a larger step, or an even order or a narrower band for shorter couplings");
        }
    }

    /** A gap's Q is taken beside its mirror image and with no wave from the feed, which suits only a short gap. */
    void checkGapLengths(Pattern pattern) {
        double wavelengths = pattern.gaps().stream()
                        .filter(gap -> !gap.isPlain())
                        .mapToDouble(Element::lengthM)
                        .max()
                        .orElse(0)
                * host.center().wavenumberPerM().getReal()
                / (2 * Math.PI);
        if (wavelengths > LONGEST_GAP_WAVELENGTHS) {
            warn(
                    spec.drawn().isPresent() ? "geometry" : "gapShapes",
                    "a gap is " + Printed.number(wavelengths)
                            + " wavelengths long, so the gaps' Q and Cohn's estimate do not give the loss, and spurious passbands lie nearer",
                    "go by the solved response, and put limits.stopbands wherever rejection matters");
        }
    }

    private void checkLine() {
        GalerkinSolver center = host.center();
        double highestHz = spec.band().toHz();
        int before = doubts.size();
        if (spec.stackup().backed()) {
            BackingValidity.doubts(spec, center, host.leakShare()).forEach(this::doubt);
        }
        // With a fence or a housing, the wave in question is the one that its own warning names.
        (spec.stackup().hasOpenEdges() ? host.field().leakageOnsetHz(highestHz) : OptionalDouble.empty())
                .ifPresent(onsetHz -> doubt(
                        "substrate.thickness",
                        "the line itself leaks into the substrate from about " + Printed.frequency(onsetHz)
                                + " up, where the predicted loss is uncertain by about 10 %",
                        "thin the substrate to under "
                                + atMost(spec.stackup().substrateThicknessM() * onsetHz / highestHz)
                                + ", or keep the sweep and the limits lower",
                        Doubt.from(onsetHz),
                        new Doubt.Attenuation(1 - LEAK_UNCERTAINTY, 1 + LEAK_UNCERTAINTY)));
        double wavelengthsPerHz = center.wavelengthsWidePerHz();
        boolean tooWideWhereJudged = wavelengthsPerHz * spec.highestJudgedHz() > SolverLimits.WIDEST_LINE_WAVELENGTHS;
        if (tooWideWhereJudged || wavelengthsPerHz * highestHz > WIDEST_SWEPT_WAVELENGTHS) {
            double atHz = tooWideWhereJudged ? spec.highestJudgedHz() : highestHz;
            Fault tooWide = spec.source()
                    .fault(
                            "line",
                            "the line is " + Printed.number(wavelengthsPerHz * atHz) + " wavelengths wide at "
                                    + Printed.frequency(atHz)
                                    + ", too wide to have one well-defined impedance",
                            "make the strip and its two slots together narrower than a quarter of a wavelength");
            double secondWaveHz = WIDEST_SWEPT_WAVELENGTHS / wavelengthsPerHz;
            doubt(new Doubt(tooWide, Doubt.from(secondWaveHz), new Doubt.Unbounded()));
            if (spec.portImpedanceOhm().isPresent()) {
                doubts.add(new Doubt(
                        tooWide,
                        Doubt.from(SolverLimits.WIDEST_LINE_WAVELENGTHS / wavelengthsPerHz),
                        new Doubt.PortReflection(WIDE_LINE_REFLECTION, secondWaveHz)));
            }
        }
        doubts.stream().skip(before).map(Doubt::warning).distinct().forEach(lineDoubts::add);
    }

    /** A solve converges slowly where a wave sets in, so this names whatever in the stack-up can guide one. */
    static String convergenceRemedy(Stackup stackup) {
        return "a wave sets in there, so " + (stackup.fence().isPresent() ? "bring the via fences nearer, or " : "")
                + (stackup.housing().isPresent() ? "narrow the housing or " : "")
                + (stackup.lidHeightM().isPresent() ? "lower the lid or " : "") + "thin the substrate";
    }

    /** Of a solve at another temperature, of which the response has only the change. */
    void checkConverged(ChainModel model) {
        model.inaccurateBands().stream()
                .reduce(Band::span)
                .ifPresent(band -> doubts.add(new Doubt(
                        spec.source()
                                .fault(
                                        "temperature",
                                        "at an end of `temperature` the solve did not converge in this band",
                                        convergenceRemedy(spec.stackup())),
                        band,
                        new Doubt.Unbounded())));
    }

    /** Throws if the response is not that of a passive network. */
    void checkResponse(ChainResponse response) {
        double clearHz = SurfaceWave.channelClearHz(spec.stackup());
        response.model().inaccurateBands().stream()
                .filter(band -> band.fromHz() < clearHz)
                .reduce(Band::span)
                .ifPresent(band -> warn(
                        "sweep",
                        "the solve did not converge between " + Printed.frequency(band.fromHz()) + " and "
                                + Printed.frequency(band.toHz()) + ", so no limit on the response passes there",
                        convergenceRemedy(spec.stackup())));
        try {
            Passivity.require(response, spec.stackup());
        } catch (NumericalException gain) {
            if (lineDoubts.isEmpty()) {
                throw gain;
            }
            // A refusal has no warnings, and a line outside its model is the likely reason for gain.
            Fault refusal =
                    spec.source().fault("substrate", gain.cause(), "mend what is named next, the likely reason");
            throw new SpecException(
                    Stream.concat(Stream.of(refusal), lineDoubts.stream()).toList());
        }
    }

    private void doubt(String key, String cause, String remedy, Band band, Doubt.Effect effect) {
        doubt(new Doubt(spec.source().fault(key, cause, remedy), band, effect));
    }

    private void doubt(Doubt doubt) {
        doubts.add(doubt);
        warnings.accept(doubt.warning());
    }

    private static String atMost(double lengthM) {
        return Printed.length(Printed.roundedDown(lengthM));
    }

    private void warn(String key, String cause, String remedy) {
        warnings.accept(spec.source().fault(key, cause, remedy));
    }
}
