package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.tolerance.Yield;
import dev.coplanar.filter.analysis.tolerance.YieldText;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.output.table.StackupText;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.MaterialNote;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.spec.Tolerances;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;

/** What the fabrication note asks of the fab, in the words of a printed board or of a deposited film. */
record ProcessAdvice(FilterSpec spec, Mask mask, StackupText text) {

    /** A quarter of an ounce, the thinnest foil. */
    private static final double THINNEST_FOIL_M = 8.5e-6;

    /** Whether it is etched foil, as far as the spec shows. */
    boolean isBoard() {
        Optional<String> name =
                MaterialNote.of(spec.materials(), MaterialNote.Use.METAL).filter(named -> !named.equals("perfect"));
        Metal metal = text.stackup().metal();
        return metal.superconductor().isEmpty()
                && name.map("copper"::equals).orElse(true)
                && spec.fabRules().map(ProcessRules::isForBoards).orElse(metal.thicknessM() >= THINNEST_FOIL_M);
    }

    /** What may lie on the metal, which is what the prediction has. */
    String finish() {
        String bare = isSuperconducting()
                ? "Bare metal, with no normal metal on it."
                : isBoard()
                        ? "Bare copper, OSP or immersion silver. No nickel under gold (ENIG, ENEPIG, hard gold), no tin and no HASL."
                        : "Bare metal, with no other metal on it.";
        return text.finish().map(finish -> finish + ". No other finish.").orElse(bare)
                + text.coating()
                        .map(coating -> " Coat all but the openings in the top mask layer: " + coating
                                + ", on the metal and in every space."
                                + (isBoard() ? " No legend over the filter." : ""))
                        .orElse(
                                isBoard()
                                        ? " No solder mask, legend or coating over the filter."
                                        : " No passivation or resist left over the filter.");
    }

    /** Why the fab must keep to that. */
    String finishReason() {
        return text.finish().isEmpty() && text.coating().isEmpty()
                ? "The prediction is for bare metal: " + (isBoard() ? "nickel and tin add" : "another metal adds")
                        + " loss, and a coating lowers the frequency."
                : "The prediction is for just this: plating changes the loss, and a coating the frequency.";
    }

    String etch() {
        double biasM = mask.etchBiasM();
        return (biasM == 0
                        ? "Metal is drawn at its finished size, with no allowance for etching."
                        : "Each edge of the top metal is drawn " + text.size().apply(Math.abs(biasM))
                                + (biasM > 0 ? " outside" : " inside")
                                + " its finished place, to allow for your etch. Change no compensation of your own. Sizes here are finished ones.")
                + " Do not resize the line for impedance, add " + (isBoard() ? "thieving" : "fill")
                + ", or remove metal that has no connection.";
    }

    /** Empty if the layout, its bridges or a housing join the grounds well enough. */
    Optional<String> grounds() {
        Stackup stackup = text.stackup();
        if (!mask.vias().isEmpty()
                || stackup.housing().isPresent()
                || !mask.bridges().isEmpty()) {
            return Optional.empty();
        }
        if (mask.pattern().isGrounded()) {
            return Optional.of("The layout does not join them to the backing. Do that at assembly.")
                    .filter(any -> stackup.backed());
        }
        return Optional.of("The layout does not join them"
                + (stackup.backed() ? " to each other or to the backing" : "")
                + ". Do that at assembly, with "
                + (isSuperconducting()
                        ? "superconducting bond wires or air bridges."
                        : isBoard() ? "wire links or the fixture." : "bond wires, air bridges or the fixture."));
    }

    /** What an electrical test finds, and must not mend. */
    String test() {
        boolean hasGap = mask.pattern().gaps().stream().anyMatch(gap -> !gap.isShort());
        boolean hasStrap = mask.pattern().isGrounded();
        return (hasGap ? "The strip is open at DC across every gap. " : "")
                + (hasStrap ? "Each strap shorts the strip to both grounds. " : "")
                + "That is no fault."
                + (hasStrap && isBoard()
                        ? " Merge abutting polygons before you mill or laser along their outlines."
                        : "");
    }

    /** Those that a yield was counted within. */
    static String tolerances(Optional<Yield> study) {
        return study.map(found -> {
                    List<String> each = found.tolerances().each().stream()
                            .map(tolerance -> noun(tolerance.cause()) + " ±\u00a0"
                                    + YieldText.amount(found.variants(), tolerance.cause(), 1)
                                            .replace("um", "µm")
                                            .replace(' ', '\u00a0'))
                            .toList();
                    return found.estimate()
                                    .filter(any -> found.trusted())
                                    .map(estimate ->
                                            "The yield of " + YieldText.percent(estimate.share()) + " rests on ")
                                    .orElse("The design was studied within ")
                            + Printed.list(each) + ". Confirm them in your quote.";
                })
                .orElse("None was studied. Quote yours for εr, both thicknesses and the etch.");
    }

    private static String noun(Tolerances.Cause cause) {
        return switch (cause) {
            case PERMITTIVITY -> "εr";
            case SUBSTRATE_THICKNESS -> "dielectric thickness";
            case METAL_THICKNESS -> "metal thickness";
            case ETCH -> "each edge";
            case COATING_THICKNESS -> "coating thickness";
            case PENETRATION_DEPTH -> "penetration depth";
        };
    }

    private boolean isSuperconducting() {
        return text.stackup().metal().superconductor().isPresent();
    }
}
