package dev.coplanar.filter.design;

import dev.coplanar.filter.design.coupling.Assembly;
import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.Grid;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.GapTable;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The paper's own way (section III-C): each gap is read off a table, and each resonator follows by eq. 9.
 *
 * @param wavenumberPerM the line's, at the centre frequency
 */
record TableSizer(FilterSpec spec, GapTable table, Line line, double wavenumberPerM) implements CouplingSource {

    /** No Q is known better than this, so of nearer types the first listed is taken. */
    private static final double SAME_Q = 1.01;

    /** A slot that is sized for an impedance moves a little with the accuracy. */
    private static final double LINE_TOLERANCE = 0.02;

    static TableSizer of(SolvedLine host, GapTable table) {
        FilterSpec spec = host.spec();
        return new TableSizer(
                spec,
                table,
                host.line(),
                host.field().at(spec.centerHz()).wavenumberPerM().getReal());
    }

    @Override
    public List<GapFigures> plainFigures(IdealFilter ideal) {
        return size(ideal.inverters(), step -> {}).figures();
    }

    @Override
    public Sizing size(IdealFilter ideal, Optional<Predistortion> predistortion, Consumer<String> progress) {
        TableDesign sized = size(predistortion.map(Predistortion::inverters).orElseGet(ideal::inverters), progress);
        return new Sizing(sized.pattern(), predistortion, Optional.empty(), Optional.of(sized), List.of());
    }

    /** @throws SpecException if the table is for another line, or does not reach an inverter */
    TableDesign size(List<Double> strengths, Consumer<String> progress) {
        table.types().stream()
                .flatMap(type -> type.rows().stream())
                .flatMap(row -> misfit(row).stream())
                .findFirst()
                .ifPresent(fault -> {
                    throw new SpecException(List.of(fault));
                });
        Grid grid = grid();
        List<TableGap> gaps = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (int index = 0; index < strengths.size(); index++) {
            double strength = strengths.get(index);
            int twin = Draft.twin(index, strengths.size());
            boolean repeats = twin < index && Math.abs(strengths.get(twin) / strength - 1) < 1e-9;
            Optional<TableGap> gap = choose(strength, spec.covers().overlayOn(index), grid);
            if (gap.isPresent()) {
                gaps.add(twin < index ? gap.get().mirrored() : gap.get());
            }
            if (!repeats && gap.isEmpty()) {
                faults.add(unreachable(index, strength));
            } else if (!repeats) {
                progress.accept("gap " + (index + 1) + " of " + strengths.size() + ": J = " + Printed.number(strength)
                        + ", " + gap.get().gap().typeName() + ", "
                        + Printed.length(gap.get().gap().lengthM()) + " long, from " + table.name());
            }
        }
        if (!faults.isEmpty()) {
            throw new SpecException(faults);
        }
        return withStrips(gaps, grid);
    }

    private TableDesign withStrips(List<TableGap> gaps, Grid grid) {
        List<Double> stripsM = new Assembly(wavenumberPerM, grid)
                .pattern(
                        gaps.stream().map(gap -> Coupling.of(gap.gap())).toList(),
                        gaps.stream().map(gap -> gap.inverter(wavenumberPerM)).toList(),
                        resonator -> 0)
                .stripsM();
        TableDesign design = new TableDesign(gaps, stripsM);
        for (int strip = 0; strip < stripsM.size(); strip++) {
            if (design.pattern().clearM(strip) < Blocks.shortestLinkM(line)) {
                throw new SpecException(List.of(fault(
                        "the phi and l of " + table.name() + " leave resonator " + (strip + 1) + " a strip of only "
                                + Printed.length(design.pattern().clearM(strip))
                                + ", less than half of the line's width",
                        "check their units, or use shorter gaps")));
            }
        }
        return design;
    }

    private Optional<TableGap> choose(double strength, Optional<Overlay> overlay, Grid grid) {
        List<TableGap> reaching = types(overlay).stream()
                .filter(type -> type.weakest().inverter() <= strength
                        && strength <= type.strongest().inverter())
                .map(type -> TableGap.of(type, strength, overlay, grid))
                .filter(gap -> canBeMade(gap.gap()))
                .toList();
        double highestQ = reaching.stream().mapToDouble(TableGap::q).max().orElse(0);
        return reaching.stream().filter(gap -> SAME_Q * gap.q() >= highestQ).findFirst();
    }

    private List<GapTable.Type> types(Optional<Overlay> overlay) {
        return table.types().stream()
                .filter(type -> type.overlaid() == overlay.isPresent())
                .toList();
    }

    private boolean canBeMade(Element gap) {
        ProcessRules process = spec.process().orElse(new ProcessRules(0, 0));
        return gap.narrowestSpace().stream()
                        .allMatch(space -> ProcessRules.reaches(space.widthM(), process.minSpacingM()))
                && gap.narrowestTrace(line).stream()
                        .allMatch(trace -> ProcessRules.reaches(trace.widthM(), process.minWidthM()));
    }

    private Fault unreachable(int index, double strength) {
        List<GapTable.Type> types = types(spec.covers().overlayOn(index));
        if (types.isEmpty()) {
            boolean overlaid = spec.covers().overlayOn(index).isPresent();
            return fault(
                    "gap " + (index + 1) + " has " + (overlaid ? "an" : "no") + " overlay, but " + table.name()
                            + " holds no such gaps",
                    "add rows with `" + (overlaid ? "yes" : "no") + "` in the column `overlay`");
        }
        String needs = "gap " + (index + 1) + " needs J = " + Printed.number(strength);
        if (types.stream()
                .anyMatch(type -> type.weakest().inverter() <= strength
                        && strength <= type.strongest().inverter())) {
            return fault(
                    needs + ", and every such gap of " + table.name() + " is finer than the process allows",
                    "add coarser gaps that reach it, or use a finer process");
        }
        return fault(
                needs + ", but " + table.name() + " covers only "
                        + types.stream()
                                .sorted(Comparator.comparingDouble(
                                        type -> type.weakest().inverter()))
                                .map(type -> Printed.number(type.weakest().inverter()) + " to "
                                        + Printed.number(type.strongest().inverter()) + " ("
                                        + type.weakest().gap().typeName() + ")")
                                .collect(Collectors.joining(", ")),
                "a table is never extrapolated, so add gaps on both sides of that J, or change the bandwidth");
    }

    private Optional<Fault> misfit(GapTable.Row row) {
        if (differs(row.stripM(), line.stripM()) || differs(row.slotM(), line.slotM())) {
            return Optional.of(new Fault(
                    table.file(),
                    row.line(),
                    "the row is for another line than the spec's, whose strip is " + Printed.length(line.stripM())
                            + " and slot " + Printed.length(line.slotM()),
                    "give the spec the line on which the gaps were measured"));
        }
        return row.gap()
                .misfit(line)
                .map(cause -> new Fault(
                        table.file(),
                        row.line(),
                        "the row's gap " + cause,
                        "check the units, and that the spec has the line on which the gaps were measured"));
    }

    private static boolean differs(OptionalDouble statedM, double sizeM) {
        return Math.abs(statedM.orElse(sizeM) / sizeM - 1) > LINE_TOLERANCE;
    }

    private Grid grid() {
        double finestM = table.types().stream()
                .flatMap(type -> type.rows().stream())
                .mapToDouble(row -> row.gap().finestM(line))
                .min()
                .orElseThrow();
        return Grid.forSizing(2 * Math.PI / wavenumberPerM, finestM);
    }

    private Fault fault(String cause, String remedy) {
        return spec.source().fault("gapTable", cause, remedy);
    }
}
