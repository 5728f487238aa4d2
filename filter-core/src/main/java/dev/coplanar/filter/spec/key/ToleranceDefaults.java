package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.spec.MaterialNote;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.spec.Tolerances.Cause;
import dev.coplanar.filter.spec.Tolerances.Tolerance;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tolerances that a spec leaves out. They are our assumptions, and no supplier's promise. */
record ToleranceDefaults(List<MaterialNote> materials, List<Layer> layers, Optional<ProcessRules> process) {
    private static final double M_PER_MIL = 25.4e-6;

    /** A sheet's thickness is often written in rounded millimetres. */
    private static final double ROUNDING = 1.03;

    /** A thin sheet's tolerance, on a far thinner one than its maker lists, would leave no sheet. */
    private static final double LOOSEST_THICKNESS_SHARE = 0.25;

    /** What a maker holds sheets to, up to a thickness. */
    private record Step(double upToMil, double toleranceMil) {}

    /**
     * @param thinSheets rising; they count where they are looser than {@code thickness}
     * @param ofWholeBoard whether the steps are those of the finished board, and not of one sheet in it
     */
    private record Shares(double permittivity, double thickness, List<Step> thinSheets, boolean ofWholeBoard) {
        Shares(double permittivity, double thickness, Step... thinSheets) {
            this(permittivity, thickness, List.of(thinSheets), false);
        }

        double thickness(double sheetM, double boardM) {
            double nominalMil = (ofWholeBoard ? boardM : sheetM) / M_PER_MIL;
            double listed = thinSheets.stream()
                    .filter(step -> nominalMil <= step.upToMil * ROUNDING)
                    .mapToDouble(step -> step.toleranceMil / nominalMil)
                    .findFirst()
                    .orElse(0);
            return Math.max(thickness, Math.min(listed, LOOSEST_THICKNESS_SHARE));
        }
    }

    // The steps are from Rogers, "Standard Thickness, Tolerance and Panel Size". The duroids borrow those of RO3003.
    private static final Step[] PTFE = {new Step(5, 0.5), new Step(10, 0.7), new Step(20, 1), new Step(30, 1.5)};

    /** JLCPCB holds a board thinner than 1 mm to 0.1 mm. */
    private static final Step THIN_BOARD = new Step(1e-3 / M_PER_MIL, 0.1e-3 / M_PER_MIL);

    private static final Shares CRYSTAL = new Shares(0.005, 0.05);
    private static final Shares UNLISTED = new Shares(0.02, 0.05);
    private static final String OF_UNLISTED = "assumed for an unlisted dielectric";
    private static final Map<String, Shares> BY_MATERIAL = Map.ofEntries(
            Map.entry("alumina", new Shares(0.02, 0.05)),
            Map.entry("fused silica", CRYSTAL),
            Map.entry("sapphire", CRYSTAL),
            Map.entry("silicon", CRYSTAL),
            Map.entry("GaAs", CRYSTAL),
            Map.entry("silicon dioxide", new Shares(0.03, 0.05)),
            Map.entry(
                    "RO4350B",
                    new Shares(0.015, 0.07, new Step(6.6, 0.7), new Step(10, 1), new Step(20, 1.5), new Step(30, 2))),
            Map.entry(
                    "RO4003C",
                    new Shares(0.015, 0.07, new Step(12, 1), new Step(20, 1.5), new Step(32, 2), new Step(60, 4))),
            Map.entry("RO3003", new Shares(0.015, 0.05, PTFE)),
            Map.entry(
                    "RO3010",
                    new Shares(0.03, 0.05, new Step(5, 0.5), new Step(10, 0.7), new Step(25, 1), new Step(50, 2))),
            Map.entry("RT/duroid 5880", new Shares(0.01, 0.05, PTFE)),
            Map.entry("RT/duroid 6010", new Shares(0.025, 0.05, PTFE)),
            Map.entry("FR-4", new Shares(0.05, 0.1, List.of(THIN_BOARD), true)));

    Tolerance of(Cause cause) {
        Optional<Double> ruleM = process.map(rules -> Math.min(rules.minWidthM(), rules.minSpacingM()));
        // Etched foil holds its sizes less well than a deposited film.
        boolean board = process.filter(ProcessRules::isForBoards).isPresent();
        String made =
                ruleM.isEmpty() ? "assumed" : board ? "assumed for a board process" : "assumed for a film process";
        return switch (cause) {
            case PERMITTIVITY, SUBSTRATE_THICKNESS -> loosest(cause);
            case METAL_THICKNESS -> new Tolerance(cause, board ? 0.2 : 0.1, true, made);
            case ETCH -> new Tolerance(cause, (board ? 0.1 : 0.05) * ruleM.orElse(1.0), ruleM.isEmpty(), made);
            case COATING_THICKNESS -> new Tolerance(cause, board ? 0.4 : 0.1, true, made);
            case PENETRATION_DEPTH -> new Tolerance(cause, 0.1, true, "assumed");
        };
    }

    private Tolerance loosest(Cause cause) {
        return IntStream.range(0, layers.size())
                .filter(index -> layers.get(index).permittivity() > 1)
                .mapToObj(index -> ofLayer(cause, index))
                .max(Comparator.comparingDouble(Tolerance::size))
                .orElseGet(() -> new Tolerance(
                        cause,
                        cause == Cause.PERMITTIVITY ? UNLISTED.permittivity : UNLISTED.thickness,
                        true,
                        OF_UNLISTED));
    }

    private Tolerance ofLayer(Cause cause, int index) {
        Optional<String> name = MaterialNote.ofLayer(materials, index).filter(BY_MATERIAL::containsKey);
        Shares shares = name.map(BY_MATERIAL::get).orElse(UNLISTED);
        double boardM = layers.stream().mapToDouble(Layer::thicknessM).sum();
        double size = cause == Cause.PERMITTIVITY
                ? shares.permittivity
                : shares.thickness(layers.get(index).thicknessM(), boardM);
        return new Tolerance(
                cause, size, true, name.map(listed -> "assumed for " + listed).orElse(OF_UNLISTED));
    }
}
