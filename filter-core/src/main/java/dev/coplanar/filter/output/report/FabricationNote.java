package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.MaskLock;
import dev.coplanar.filter.model.Callout;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.output.drawing.LayoutDrawing;
import dev.coplanar.filter.output.drawing.LengthUnit;
import dev.coplanar.filter.output.fabrication.Board;
import dev.coplanar.filter.output.fabrication.BoardFile;
import dev.coplanar.filter.output.fabrication.GerberJob;
import dev.coplanar.filter.output.table.StackupText;
import dev.coplanar.filter.output.table.Summary;
import dev.coplanar.filter.output.table.Table;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.MaterialNote;
import dev.coplanar.filter.support.text.Decimals;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.Label;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the template of fabrication.html is given. */
public record FabricationNote(Label label, Verdict verdict, Board board, LayoutDrawing drawing) {
    /** The rows of description, dielectrics, gaps and covers together that fit on the one page. */
    private static final int MOST_ROWS = 15;

    private static final int MOST_ROWS_BESIDE_DRAWING = 8;

    /** The template cuts a description off there. */
    private static final int DESCRIPTION_ROWS = 2;

    private static final int MOST_NAMED_FAILURES = 6;

    public FilterSpec spec() {
        return verdict.design().spec();
    }

    Pattern pattern() {
        return board.mask().pattern();
    }

    LengthUnit unit() {
        return drawing.unit();
    }

    CoversNote covers() {
        return new CoversNote(board.mask(), unit(), MOST_ROWS - rowsBeforeCovers());
    }

    /** As it is to be ordered, and so with no calibration, at the centre frequency. */
    public Stackup stackup() {
        return spec().stackupAsWritten().at(spec().centerHz());
    }

    ProcessAdvice advice() {
        return new ProcessAdvice(spec(), board.mask(), text());
    }

    String revision() {
        String mask = "mask " + MaskLock.shortened(MaskLock.sha256(board.mask()));
        return spec().lock().map(lock -> lock.revision() + ", " + mask).orElse("not locked, " + mask);
    }

    String tolerances() {
        return ProcessAdvice.tolerances(verdict.underTolerances());
    }

    /** Empty with no calibration. */
    String calibration() {
        return spec().calibration()
                .map(any -> " The design is for εr "
                        + Decimals.significant(Calibration.permittivity(spec().stackup(), spec().centerHz()), 4)
                        + ", as measured on an earlier lot: make it in the same way.")
                .orElse("");
    }

    /** Whether to send the files. */
    String release() {
        List<String> broken = verdict.checks().stream()
                .filter(check -> !verdict.passes(check))
                .map(Check::name)
                .toList();
        if (!broken.isEmpty()) {
            return "DO NOT FABRICATE. The design fails "
                    + broken.stream().limit(MOST_NAMED_FAILURES).collect(Collectors.joining(", "))
                    + (broken.size() > MOST_NAMED_FAILURES ? " and more." : ".");
        }
        return new Summary(verdict).sentence();
    }

    /** For the job file, which travels without this page. */
    public String orderNotes() {
        String notes = release() + (materials().isEmpty() ? "" : " Materials: " + materials() + ".") + " Finish: "
                + advice().finish() + " " + advice().etch() + (pattern().isGrounded() ? " " + advice().test() : "")
                + " Tolerances: " + tolerances() + calibration() + " Revision: " + revision() + "."
                + (board.mask().vias().isEmpty() ? "" : " Hole sizes are those of the drill, before plating.")
                + covers().orderNotes()
                + label.description().map(text -> " Description: " + text).orElse("");
        return InertText.line(notes);
    }

    private StackupText text() {
        return new StackupText(stackup(), spec().materials(), FabricationNote::size);
    }

    /** From the top down. */
    Table layers() {
        Stackup stackup = stackup();
        List<List<String>> rows = new ArrayList<>();
        stackup.lidHeightM().ifPresent(heightM -> rows.add(List.of("Lid", size(heightM) + " above the metal")));
        text().housing().ifPresent(channel -> rows.add(List.of("Housing", channel)));
        rows.add(List.of(
                "Top metal",
                named(MaterialNote.of(spec().materials(), MaterialNote.Use.METAL)) + metal(stackup.metal())));
        text().adhesion().ifPresent(film -> rows.add(List.of("Adhesion layer", film)));
        for (int index = 0; index < stackup.layers().size(); index++) {
            Layer layer = stackup.layers().get(index);
            rows.add(List.of(
                    "Dielectric",
                    named(MaterialNote.ofLayer(spec().materials(), index)
                                    .or(() -> Optional.of("air").filter(any -> layer.isAir())))
                            + size(layer.thicknessM()) + ", εr "
                            + Decimals.significant(layer.permittivity(), 4) + StackupText.inPlane(layer) + ", tan δ "
                            + Decimals.significant(layer.lossTangent(), 2)));
        }
        rows.add(List.of(
                "Bottom metal",
                stackup.backed()
                        ? "as the top, unbroken"
                        : stackup.liesOnMetal() ? "none; lies on the housing" : "none; air below"));
        return new Table(List.of(), rows);
    }

    Table process() {
        Rectangle edge = board.mask().edge();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Revision", revision()));
        rows.add(List.of("Outline", size(edge.rightM() - edge.leftM()) + " × " + size(edge.topM() - edge.bottomM())));
        rows.add(List.of(
                "Line",
                "strip " + unit().quantity(board.mask().line().stripM()) + ", slots "
                        + unit().quantity(board.mask().line().slotM())));
        board.mask()
                .feed()
                .pad()
                .ifPresent(pad -> rows.add(List.of(
                        "End pads",
                        unit().quantity(pad.line().stripM()) + " wide, slots "
                                + unit().quantity(pad.line().slotM()))));
        rows.add(List.of(
                "Narrowest space",
                unit().quantity(board.leastSpacingNm() / Mask.NM_PER_M)
                        + (board.mask().etchBiasM() == 0 ? "" : " as drawn")));
        rows.add(List.of(
                "Process rules",
                spec().fabRules()
                        .map(rules -> "width ≥ " + size(rules.minWidthM()) + ", space ≥ " + size(rules.minSpacingM()))
                        .orElse("none given")));
        rows.add(List.of(
                "Holes",
                stackup()
                        .fence()
                        .map(fence -> board.mask().vias().size() + " plated, ⌀ " + size(fence.drillM())
                                + " as drilled, pitch "
                                + (pattern().cutDepthM(board.mask().line()) > 0 ? "up to " : "") + size(fence.pitchM()))
                        .orElse("none")));
        return new Table(List.of(), rows);
    }

    boolean hasRoomForDrawing() {
        return otherRows() + pattern().gaps().size() <= MOST_ROWS_BESIDE_DRAWING;
    }

    int listedGaps() {
        return Math.min(pattern().gaps().size(), Math.max(0, MOST_ROWS - otherRows()));
    }

    /** With a column for each dimension that any of the gaps has. */
    Table gaps() {
        List<String> labels = pattern().gaps().stream()
                .flatMap(gap -> gap.callouts(board.mask().line()).stream())
                .sorted(Comparator.comparing(Callout::direction))
                .map(Callout::label)
                .distinct()
                .toList();
        List<String> titles = new ArrayList<>(List.of("Gap", "Shape", "Starts at x", "Length"));
        labels.forEach(name -> titles.add(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1)));
        titles.add("Next strip");
        return new Table(
                titles,
                IntStream.range(0, listedGaps())
                        .mapToObj(index -> gap(index, labels))
                        .toList());
    }

    /** Each a path and what it holds. */
    List<List<String>> files() {
        List<List<String>> files = new ArrayList<>();
        BoardFile.of(board).forEach(file -> files.add(List.of(file.path(), file.purpose())));
        files.add(List.of(GerberJob.PATH, "job file"));
        files.add(List.of(OutputNames.MASK, "GDSII, for a photomask"));
        files.add(List.of(OutputNames.DXF, "outlines, in mm"));
        files.add(List.of(OutputNames.FOOTPRINT, "KiCad footprint"));
        files.add(List.of(OutputNames.DRAWING, "dimensioned drawing"));
        return files;
    }

    private int otherRows() {
        return rowsBeforeCovers() + covers().rows();
    }

    private int rowsBeforeCovers() {
        long extras = Stream.of(text().housing(), text().adhesion(), text().finish(), text().coating())
                .filter(Optional::isPresent)
                .count();
        return stackup().layers().size()
                + (int) extras
                + (board.mask().etchBiasM() == 0 ? 0 : 1)
                + (spec().calibration().isPresent() ? 1 : 0)
                + (verdict.underTolerances().isPresent() ? 1 : 0)
                + (label.description().isPresent() ? DESCRIPTION_ROWS : 0);
    }

    private List<String> gap(int index, List<String> labels) {
        Element gap = pattern().gaps().get(index);
        Map<String, String> sizes = gap.callouts(board.mask().line()).stream()
                .collect(Collectors.toMap(Callout::label, callout -> unit().number(callout.sizeM())));
        List<String> row = new ArrayList<>(List.of(
                "G" + (index + 1),
                gap.noun(),
                unit().number(pattern().gapStartM(index)),
                unit().number(gap.lengthM())));
        labels.forEach(name -> row.add(sizes.getOrDefault(name, Table.NOT_APPLICABLE)));
        List<Strip> strips = pattern().strips();
        row.add(index < strips.size() ? unit().sections(strips.get(index)) : Table.NOT_APPLICABLE);
        return row;
    }

    private String materials() {
        return spec().materials().stream().map(MaterialNote::name).distinct().collect(Collectors.joining(", "));
    }

    private static String named(Optional<String> material) {
        return material.map(name -> name + ", ").orElse("no material named, ");
    }

    private String metal(Metal metal) {
        return (metal.thicknessM() > 0 ? size(metal.thicknessM()) + " finished" : "no thickness given")
                + (metal.isPerfect() ? ", taken as lossless" : ", " + text().conduction(3))
                + (metal.roughnessM() > 0 ? ", roughness " + size(metal.roughnessM()) + " rms" : ", smooth");
    }

    /** Fabs quote foils and films in micrometres, and all else in millimetres. */
    private static String size(double lengthM) {
        return lengthM < 1e-4
                ? Decimals.significant(lengthM * 1e6, 4) + "\u00a0µm"
                : Decimals.significant(lengthM * 1e3, 5) + "\u00a0mm";
    }
}
