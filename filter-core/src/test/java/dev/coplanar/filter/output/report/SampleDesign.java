package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.CoverFigures;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Refinement;
import dev.coplanar.filter.analysis.Warming;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.Uncertainty;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.LossBudget;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.em.LineFigures;
import dev.coplanar.filter.em.SlotField;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.LadderResponse;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.Covers;
import dev.coplanar.filter.spec.Feed;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.GapShapes;
import dev.coplanar.filter.spec.GdsLayers;
import dev.coplanar.filter.spec.GivenQ;
import dev.coplanar.filter.spec.Job;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.LineRequest;
import dev.coplanar.filter.spec.MaterialNote;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.spec.ReferencePlanes;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A made-up design with no solver behind it. A test changes the fields that it is about. */
public final class SampleDesign {
    public static final Band PASSBAND = Band.around(10e9, 0.1);
    public static final Band SWEEP = new Band(6e9, 14e9);
    public static final Source SOURCE = new Source(
            Path.of("private-folder", "sample.yaml").toAbsolutePath(),
            Map.of("limits", 11, "limits.returnLoss", 13, "limits.stopbands[0]", 15));

    public final List<ResponseCheck> checks = new ArrayList<>();
    public final List<Fault> warnings = new ArrayList<>();
    public Optional<IdealFilter> ideal = Optional.empty();
    public Optional<GivenQ> givenQ = Optional.empty();
    public Optional<Refinement> refinement = Optional.empty();
    public Stackup stackup =
            new Stackup(List.of(new Layer(9.8, 1e-4, 635e-6)), new Metal(4.1e7, 5e-6), OptionalDouble.empty());
    public MaterialNote material = new MaterialNote("alumina", "a data sheet", MaterialNote.Use.METAL);
    public QualityFactor q = new QualityFactor(400, 250, 11000);
    public Response response = new LadderResponse(chebyshev(3, PASSBAND), q.total(), SWEEP);

    private final Pattern pattern;

    private SampleDesign(Pattern pattern) {
        this.pattern = pattern;
    }

    public static SampleDesign drawn(Pattern pattern) {
        return new SampleDesign(pattern);
    }

    public static SampleDesign ofOrder(int order) {
        List<Element> gaps = new ArrayList<>(Collections.nCopies(order - 1, new SimpleGap(62.5e-6)));
        gaps.add(0, new FingerGap(5, 40e-6, 512.3e-6, Side.LEFT));
        gaps.add(gaps.get(0).mirrored());
        SampleDesign sample = new SampleDesign(Pattern.of(gaps, Collections.nCopies(order, 5.8123e-3)));
        sample.ideal = Optional.of(chebyshev(order, PASSBAND));
        sample.response = new LadderResponse(chebyshev(order, PASSBAND), sample.q.total(), SWEEP);
        return sample;
    }

    public static IdealFilter chebyshev(int order, Band passband) {
        return new IdealFilter(new Prototype(Prototype.Type.CHEBYSHEV, order, 0.2), passband);
    }

    public SampleDesign withReturnLoss(double limitDb, double valueDb, double errorDb, Optional<String> advice) {
        checks.add(new ResponseCheck(
                "returnLoss",
                Check.Bound.AT_LEAST,
                PASSBAND,
                limitDb,
                valueDb,
                Uncertainty.numerical(errorDb),
                PASSBAND.toHz(),
                advice));
        return this;
    }

    public SampleDesign withExcessLoss(double limitDb, double valueDb) {
        Band center = new Band(10e9, 10e9);
        checks.add(new ResponseCheck(
                "excessLoss",
                Check.Bound.AT_MOST,
                center,
                limitDb,
                valueDb,
                Uncertainty.numerical(0.004),
                10e9,
                Optional.empty()));
        return this;
    }

    public SampleDesign refined(boolean converged) {
        Pattern before = Pattern.of(
                pattern.gaps(),
                pattern.stripsM().stream().map(stripM -> 0.98 * stripM).toList());
        Response detuned = new LadderResponse(chebyshev(3, Band.around(10.2e9, 0.1)), q.total(), SWEEP);
        refinement = Optional.of(new Refinement(before, detuned, 4, converged));
        return this;
    }

    public Verdict verdict() {
        OptionalDouble none = OptionalDouble.empty();
        Line line = new Line(0.5e-3, 0.21e-3);
        FilterSpec spec = new FilterSpec(
                SOURCE,
                ideal.isPresent()
                        ? new Job.Synthesized(refinement.isPresent(), GapShapes.PLAIN)
                        : new Job.Drawn(pattern),
                ideal,
                stackup,
                Optional.empty(),
                Covers.NONE,
                List.of(material),
                new LineRequest(OptionalDouble.of(line.stripM()), OptionalDouble.of(line.slotM()), none),
                Optional.of(new ProcessRules(40e-6, 40e-6)),
                0,
                Optional.empty(),
                Feed.DEFAULT,
                ReferencePlanes.GAPS,
                GdsLayers.DEFAULT,
                OptionalDouble.of(50),
                Accuracy.NORMAL,
                givenQ,
                new Sweep(SWEEP, 12),
                new Limits(none, none, none, List.of()),
                Optional.empty());
        FilterDesign design = new FilterDesign(
                spec,
                new Circuit(stackup, line, pattern),
                3 * line.widthM(),
                new LineFigures(10e9, 50.2, 5.21, 8, 0.25, 0),
                Collections.nCopies(pattern.gaps().size(), new GapFigures(0.25, -Math.PI / 4, 0.3e-3, q, q)),
                ideal.map(this::budget),
                Optional.empty(),
                Accuracy.NORMAL,
                response,
                response,
                Warming.NONE,
                new Ports(OptionalDouble.of(50), 0),
                50,
                slotField(),
                Optional.empty(),
                refinement,
                CoverFigures.NONE,
                warnings,
                List.of(),
                Optional.empty());
        return new Verdict(
                design,
                Mask.of(design.circuit(), spec),
                checks,
                List.of(),
                List.of(),
                Measurements.NONE,
                List.of(),
                List.of(),
                Optional.empty(),
                false);
    }

    private LossBudget budget(IdealFilter filter) {
        return new LossBudget(
                IntStream.range(0, filter.order())
                        .mapToObj(k -> new LossBudget.Resonator(
                                q,
                                filter.excessLossDb(k, q.radiation()),
                                filter.excessLossDb(k, q.conductor()),
                                filter.excessLossDb(k, q.dielectric())))
                        .toList(),
                givenQ.isPresent());
    }

    private SlotField slotField() {
        return new SlotField(
                10e9,
                IntStream.range(1, pattern.gaps().size())
                        .mapToObj(gap -> IntStream.rangeClosed(-20, 0)
                                .mapToObj(step -> new SlotField.Sample(
                                        pattern.gapStartM(gap)
                                                + pattern.stripsM().get(gap - 1) * step / 20,
                                        2.5 * Math.abs(Math.cos(Math.PI * step / 20))))
                                .toList())
                        .toList());
    }
}
