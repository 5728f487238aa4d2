package dev.coplanar.filter.design;

import dev.coplanar.filter.design.GapCurves.Curve;
import dev.coplanar.filter.design.GapCurves.Mark;
import dev.coplanar.filter.design.GapCurves.Sample;
import dev.coplanar.filter.design.coupling.Family;
import dev.coplanar.filter.design.coupling.GapByGap;
import dev.coplanar.filter.design.coupling.GapFamily;
import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.GapSizer;
import dev.coplanar.filter.design.coupling.Inverter;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.design.coupling.SizedGap;
import dev.coplanar.filter.design.coupling.StrapFamily;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.GapShapes;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.numerics.RisingSearch;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Topology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Solves each family of gaps over the whole range that sizing searches, on the meshes that sizing uses. */
public final class CurveTracer {
    private static final int STEPS = 12;

    /** A smaller step in J would be lost in a table's digits. */
    private static final double LEAST_RISE = 1.0001;

    /** The K for which cuts are proportioned, where the spec has none. */
    private static final double USUAL_STRAP = 0.15;

    private final SolvedLine host;
    private final FilterSpec spec;
    private final SolverSizer solver;
    private final GapSizer sizer;
    private final List<Fault> warnings;

    /** @param warnings so far; this adds its own */
    public CurveTracer(SolvedLine host, List<Fault> warnings) {
        this.host = host;
        this.warnings = warnings;
        spec = host.spec();
        solver = new SolverSizer(host);
        sizer = solver.gapSizer();
        warnings.addAll(solver.warnings());
    }

    /** The review is given the simplest fingers, and may add warnings. */
    public GapCurves trace(Consumer<Element> review, Consumer<String> progress) {
        List<Mark> marks = marks();
        List<Family> families = Stream.<Family>concat(
                        overlays()
                                .flatMap(overlay ->
                                        GapFamily.allowed(host.line(), sizer.process(), sizer.grid(), overlay)
                                                .stream()),
                        strapFamilies(marks))
                .toList();
        progress.accept("solving " + families.size() + (families.size() == 1 ? " type" : " types") + " of gap at "
                + Printed.frequency(spec.centerHz()));
        List<Curve> curves = families.parallelStream()
                .map(this::rising)
                .filter(gaps -> gaps.size() > 1)
                .map(gaps -> new Curve(gaps.parallelStream().map(this::sample).toList(), false))
                .collect(Collectors.toCollection(ArrayList::new));
        if (curves.isEmpty()) {
            throw new SpecException(List.of(spec.source()
                    .fault(
                            "process",
                            "the process allows no gap that is short beside the wavelength",
                            "lower process.minSpacing, or check its unit")));
        }
        curves.stream()
                .map(Curve::shape)
                .filter(shape ->
                        !shape.isShort() && shape.narrowestTrace(host.line()).isPresent())
                .findFirst()
                .ifPresent(review);
        if (spec.gapShapes() == GapShapes.LOW_RADIATION) {
            progress.accept("solving the long gaps");
            LongGapTracer tracer = new LongGapTracer(sizer, this::sample);
            overlays().forEach(overlay -> curves.addAll(tracer.trace(overlay)));
        }
        return new GapCurves(
                spec,
                host.line(),
                solver.losses().line(),
                curves,
                marks,
                warnings.stream().distinct().toList());
    }

    /** None unless the spec has straps, or may get them. Each of its own with cuts lies on a curve. */
    private Stream<StrapFamily> strapFamilies(List<Mark> marks) {
        List<Element> own = marks.stream()
                .flatMap(mark -> mark.sample().stream())
                .map(Sample::gap)
                .filter(Element::isShort)
                .toList();
        boolean isWanted = spec
                .requirement()
                .map(Requirement::topologies)
                .orElse(spec.ideal().map(IdealFilter::topology).stream().toList())
                .stream()
                .anyMatch(kind -> kind != Topology.HALF_WAVE);
        if (own.isEmpty() && !isWanted) {
            return Stream.empty();
        }
        StrapFamily usual = StrapFamily.stout(USUAL_STRAP, sizer.exact(), sizer.process(), sizer.grid());
        List<StrapFamily> cut = own.stream()
                .flatMap(strap -> usual.shapedAs(strap).stream())
                .distinct()
                .toList();
        return Stream.concat(
                Stream.of(StrapFamily.plain(StrapFamily.Seat.PLAIN, host.line(), sizer.process(), sizer.grid())),
                cut.isEmpty() ? Stream.of(usual) : cut.stream());
    }

    private Stream<Optional<Overlay>> overlays() {
        return Stream.concat(
                Stream.of(Optional.<Overlay>empty()),
                spec.covers().overlays().values().stream().distinct().map(Optional::of));
    }

    /**
     * The longest run in which J rises with the family's size. Long fingers resonate and a long simple gap couples by
     * radiation; beyond that a J no longer names one length.
     */
    private List<Element> rising(Family family) {
        RisingSearch range = family.search(2 * Math.PI / sizer.wavenumberPerM(), 0);
        List<Element> gaps = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> family.member(
                                range.lowest() + (range.highest() - range.lowest()) * step / STEPS, sizer.grid())
                        .element())
                .distinct()
                .toList();
        List<Element> longest = List.of();
        for (int start = 0, end = 0; end < gaps.size(); end++) {
            if (end > 0 && strength(gaps.get(end)) < LEAST_RISE * strength(gaps.get(end - 1))) {
                start = end;
            }
            if (end + 1 - start > longest.size()) {
                longest = gaps.subList(start, end + 1);
            }
        }
        return longest;
    }

    private double strength(Element gap) {
        return Inverter.strength(sizer.exact().scattering(gap));
    }

    private Sample sample(Element gap) {
        Sample sample = new Sample(gap, solver.losses().gaps(Pattern.of(gap)).get(0));
        GapFigures figures = sample.figures();
        if (!Double.isFinite(Math.log(figures.inverter()) + figures.phiRad() + figures.centerLineM())
                || Double.isNaN(sample.q(QualityFactor::total))) {
            throw new NumericalException(
                    "a gap (" + gap.typeName() + ", " + Printed.length(gap.lengthM())
                            + " long) gave a result that is not a number",
                    "check the dimensions and frequencies for a wrong unit");
        }
        return sample;
    }

    /** The spec's gaps, turned as those of the curves are. Equal ones share a mark. */
    private List<Mark> marks() {
        List<Double> strengths = spec.ideal().map(this::wanted).orElse(List.of());
        List<Optional<Element>> gaps = spec.drawn()
                .map(drawn -> drawn.gaps().stream().map(Optional::of).toList())
                .orElseGet(() -> sized(strengths));
        Map<Mark, List<Integer>> places = new LinkedHashMap<>();
        for (int index = 0; index < gaps.size(); index++) {

            // Narrow sections are part of a stepped filter's inverters, so no strap alone has their strength.
            boolean isPart = gaps.get(index).filter(Element::isShort).isPresent()
                    && spec.ideal()
                            .filter(ideal -> ideal.topology() == Topology.STEPPED)
                            .isPresent();
            OptionalDouble wanted = strengths.size() == gaps.size() && !isPart
                    // Rounded, so that mirror images are equal.
                    ? OptionalDouble.of(Math.rint(strengths.get(index) * 1e9) / 1e9)
                    : OptionalDouble.empty();
            Optional<Sample> sample = gaps.get(index)
                    .map(gap -> gap.isReversed() ? gap.mirrored() : gap)
                    .map(this::sample);
            places.computeIfAbsent(new Mark(List.of(), wanted, sample), mark -> new ArrayList<>())
                    .add(index);
        }
        List<Mark> marks = new ArrayList<>();
        places.forEach((mark, indices) -> marks.add(new Mark(List.copyOf(indices), mark.wanted(), mark.sample())));
        return marks;
    }

    /** The plain filter's inverters, with a warning, if it cannot be predistorted as asked. */
    private List<Double> wanted(IdealFilter ideal) {
        if (!ideal.predistort() || spec.drawn().isPresent()) {
            return ideal.inverters();
        }
        CouplingSource source = spec.gapTable()
                .<CouplingSource>map(table -> TableSizer.of(host, table))
                .orElse(solver);
        try {
            return source.predistortion(spec, step -> {}).orElseThrow().inverters();
        } catch (SpecException refusal) {
            warnings.addAll(refusal.faults());
            return ideal.inverters();
        }
    }

    /** Gap by gap, before any refinement. The curves are most needed when that fails, so failing only warns. */
    private List<Optional<Element>> sized(List<Double> strengths) {
        boolean hasStraps = spec.ideal()
                .filter(ideal -> ideal.topology() != Topology.HALF_WAVE)
                .isPresent();
        if (spec.gapTable().isPresent() || hasStraps) {
            try {
                Pattern whole = hasStraps
                        ? GapByGap.design(spec, spec.ideal().orElseThrow(), strengths, sizer, step -> {})
                                .pattern(sizer.assembly())
                        : TableSizer.of(host, spec.gapTable().orElseThrow())
                                .size(strengths, step -> {})
                                .pattern();
                return whole.gaps().stream().map(Optional::of).toList();
            } catch (SpecException refusal) {
                warnings.addAll(refusal.faults());
                return strengths.stream()
                        .map(strength -> Optional.<Element>empty())
                        .toList();
            }
        }
        List<Optional<Element>> gaps = IntStream.range(0, strengths.size())
                .parallel()
                .mapToObj(index -> Optional.of(
                                sizer.choose(strengths.get(index), spec.covers().overlayOn(index)))
                        .filter(gap -> Math.abs(gap.excess(strengths.get(index))) <= GapSizer.NEAR_ENOUGH)
                        .map(SizedGap::gap))
                .toList();
        if (gaps.stream().anyMatch(Optional::isEmpty)) {
            warnings.add(spec.source()
                    .fault(
                            "response",
                            "no gap that can be made reaches the J of gap "
                                    + (gaps.indexOf(Optional.<Element>empty()) + 1),
                            "change the bandwidth, the line or the process"));
        }
        return gaps;
    }
}
