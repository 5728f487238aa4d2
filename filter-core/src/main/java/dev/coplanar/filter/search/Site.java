package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.Analysis;
import dev.coplanar.filter.analysis.Doubt;
import dev.coplanar.filter.analysis.check.SizeCheck;
import dev.coplanar.filter.design.Sizing;
import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.coupling.GapByGap;
import dev.coplanar.filter.design.coupling.GapSizer;
import dev.coplanar.filter.design.coupling.Row;
import dev.coplanar.filter.design.coupling.RowSizer;
import dev.coplanar.filter.design.coupling.SizedGap;
import dev.coplanar.filter.design.coupling.Steps;
import dev.coplanar.filter.design.line.ProcessFit;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.search.circuit.CircuitModel;
import dev.coplanar.filter.search.circuit.FilterModel;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.ReferencePlanes;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Memo;
import dev.coplanar.filter.synthesis.Arrangement;
import dev.coplanar.filter.synthesis.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One kind of resonator on one line, and what a circuit model must know of it: the line's dispersion, and its
 * {@link Anchors}.
 */
final class Site {
    /** A stepped resonator's next passband is aimed this far beyond the highest stopband, since it is broad. */
    private static final double PASSBAND_CLEARANCE = 1.45;

    /** Beyond this multiple of the centre, a narrower strip would only lose. */
    private static final double FURTHEST_PASSBAND = 6;

    /** As margins on the length: how far a sketch may be off, and how much tuning may add. */
    private static final double SKETCH_ERROR_DB = 2.5;

    private static final double ROOM_FOR_TUNING_DB = 0.3;

    /** More fingers take longer to solve, so they must leave no more than this of the length. */
    private static final double WORTHWHILE_SHARE = 0.997;

    private record CrossSection(Stackup stackup, Line line) {}

    private final SolvedLine host;
    private final FilterSpec spec;
    private final List<Fault> warnings = new ArrayList<>();
    private final GapSizer sizer;
    private final ChainModel plainLine;
    private final Anchors anchors;
    private final List<Doubt> doubts;
    private final Memo<CrossSection, GalerkinSolver> variants = new Memo<>(this::variant);

    Site(SolvedLine host, Topology topology) {
        this.host = host;
        spec = host.spec();
        GalerkinSolver center = host.rough().at(spec.centerHz());
        sizer = new GapSizer(center, center, ProcessFit.rules(spec, host.line(), warnings::add));
        plainLine = host.rough().solve(Pattern.plainLine(host.line().widthM()), spec.band());
        double highestRatio = spec.limits().stopbands().stream()
                        .mapToDouble(stopband -> stopband.band().toHz())
                        .reduce(0, Math::max)
                / spec.centerHz();
        double nextPassbandRatio = Math.max(
                Steps.aimedRatio(spec.ideal().orElseThrow()),
                Math.min(FURTHEST_PASSBAND, PASSBAND_CLEARANCE * highestRatio));
        anchors = new Anchors(spec, topology, sizer, GapByGap.steps(spec, topology, sizer, nextPassbandRatio));
        doubts = new Analysis(host, Sizing.of(Pattern.of(anchors.outerGap().gap()))).doubts();
    }

    Row row(int order) {
        return anchors.row(order);
    }

    SolvedLine host() {
        return host;
    }

    /** On the lowest resolution throughout: whole-filter solves correct what it draws. */
    GapSizer sizer() {
        return sizer;
    }

    /** Of the process that it takes. */
    List<Fault> warnings() {
        return warnings;
    }

    double strongest(Arrangement arrangement, int coupling) {
        return anchors.strongest(arrangement, coupling);
    }

    /** How many models are outside their range where a limit holds. */
    int doubts(Pattern pattern, List<Demand> demands) {
        return (int) Stream.concat(doubts.stream(), Analysis.doubtOfCuts(host, pattern).stream())
                .filter(doubt -> demands.stream()
                        .filter(Demand::isLimit)
                        .map(Demand::band)
                        .anyMatch(doubt.band()::overlaps))
                .count();
    }

    /** A stand-in for a filter of these entries, with no gap sized for it. It serves for the length and the drift. */
    Pattern sketch(int order, double[] entries) {
        return pattern(draft(order, entries, standIns(order)));
    }

    /** The same, with the outer gaps sized if the length is a close call: their fingers reach beyond the resonators. */
    Pattern sketch(int order, double[] entries, Goal goal) {
        Pattern rough = sketch(order, entries);
        boolean isClose = goal.aim() == Requirement.Aim.LENGTH || Math.abs(roomDb(rough, goal)) < SKETCH_ERROR_DB;
        return isClose ? pattern(fitted(order, entries, goal, withOuterGapSized(order, entries))) : rough;
    }

    /** With each gap as near to its entry as can be made. */
    Draft sized(int order, double[] entries, Goal goal) {
        Row row = row(order);
        return fitted(
                order,
                entries,
                goal,
                new RowSizer(sizer, row, spec.covers())
                        .size(Arrays.stream(entries)
                                .limit(row.arrangement().distinctCouplings())
                                .map(Math::exp)
                                .boxed()
                                .toList()));
    }

    /** The margin on each limit on the size, which counts as met until it is over by a share. */
    Map<String, Double> sizeMarginsDb(Pattern pattern, Goal goal, double allowance) {
        Limits limits = goal.spec().limits();
        Map<String, Double> marginsDb = new LinkedHashMap<>();
        limits.lengthM()
                .ifPresent(mostM -> marginsDb.put(
                        SizeCheck.LENGTH, Standing.sizeMarginDb(pattern.lengthM(), mostM * (1 + allowance))));
        if (limits.outline().isPresent()) {
            SizeCheck.of(Mask.of(circuit(pattern), goal.spec()), limits)
                    .forEach(check -> marginsDb.put(
                            check.name(), Standing.sizeMarginDb(check.value(), check.limit() * (1 + allowance))));
        }
        return marginsDb;
    }

    private Pattern pattern(Draft draft) {
        return draft.pattern(sizer.assembly());
    }

    Circuit circuit(Pattern pattern) {
        return new Circuit(spec.stackup(), host.line(), pattern, spec.covers().planesInPlace());
    }

    FilterModel circuitModel(Pattern sketch, Gauge gauge) {
        Row row = row(sketch.strips().size());
        return new CircuitModel(
                row,
                plainLine,
                spec.centerHz(),
                anchors.losses(row.arrangement()),
                ports(sketch),
                gauge.frequenciesHz());
    }

    /**
     * A feed's length is part of the match only where the line is not of the ports' impedance, and it may be dear to
     * find.
     */
    Ports ports(Pattern pattern) {
        boolean isMatched =
                Math.abs(spec.portImpedanceOhm().orElse(host.impedanceOhm()) / host.impedanceOhm() - 1) < 0.005;
        return isMatched && spec.referencePlanes() == ReferencePlanes.GAPS
                ? host.feeds().usualPorts(pattern)
                : host.feeds().ports(pattern);
    }

    Drift drift(Pattern pattern, Band passband) {
        Arrangement arrangement = row(pattern.strips().size()).arrangement();
        return new Drift(
                circuit(pattern),
                arrangement,
                spec,
                made -> variants.get(new CrossSection(made.stackup(), made.line())),
                Freedom.units(arrangement, passband));
    }

    /** The outer gaps are those of the highest Q. They get more fingers while room is short, and those gain any. */
    private Draft fitted(int order, double[] entries, Goal goal, List<SizedGap> couplings) {
        Draft draft = draft(order, entries, couplings);
        while (goal.aim() == Requirement.Aim.LENGTH || roomDb(pattern(draft), goal) < ROOM_FOR_TUNING_DB) {
            List<SizedGap> gaps = draft.gaps();
            double worthwhileM = WORTHWHILE_SHARE * pattern(draft).lengthM();
            Optional<Draft> shorter = sizer.withMoreFingers(gaps.get(0))
                    .map(denser -> draft(order, entries, withFirst(denser, gaps)))
                    .filter(other -> pattern(other).lengthM() < worthwhileM);
            if (shorter.isEmpty()) {
                break;
            }
            draft = shorter.get();
        }
        return draft;
    }

    private List<SizedGap> standIns(int order) {
        Arrangement arrangement = row(order).arrangement();
        return IntStream.range(0, arrangement.distinctCouplings())
                .parallel()
                .mapToObj(gap -> anchors.standIn(arrangement, gap))
                .toList();
    }

    private List<SizedGap> withOuterGapSized(int order, double[] entries) {
        Row row = row(order);
        return row.arrangement().startsWithGap()
                ? withFirst(sizer.choose(Math.exp(entries[0]), spec.covers().overlayOn(0)), standIns(order))
                : standIns(order);
    }

    private static List<SizedGap> withFirst(SizedGap first, List<SizedGap> all) {
        return Stream.concat(Stream.of(first), all.stream().skip(1)).toList();
    }

    /** Along the line; infinite with no limit. */
    private double roomDb(Pattern pattern, Goal goal) {
        Map<String, Double> marginsDb = sizeMarginsDb(pattern, goal, 0);
        return Math.min(
                marginsDb.getOrDefault(SizeCheck.LENGTH, Double.POSITIVE_INFINITY),
                marginsDb.getOrDefault(SizeCheck.OUTLINE_LENGTH, Double.POSITIVE_INFINITY));
    }

    private GalerkinSolver variant(CrossSection made) {
        return made.equals(new CrossSection(spec.stackup(), host.line()))
                ? sizer.rough()
                : new FieldSolver(made.stackup, made.line, Resolution.ROUGH).at(spec.centerHz());
    }

    private static Draft draft(int order, double[] entries, List<SizedGap> couplings) {
        return new Draft(
                order,
                couplings,
                Arrays.stream(entries).skip(couplings.size()).boxed().toList());
    }
}
