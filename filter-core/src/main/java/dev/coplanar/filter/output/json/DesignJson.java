package dev.coplanar.filter.output.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.rule.RuleCheck;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.LossBudget;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.output.table.LockedFigures;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.text.Json;
import dev.coplanar.filter.support.text.Label;
import dev.coplanar.filter.synthesis.PassbandFigures;
import dev.coplanar.filter.synthesis.Predistortion;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** design.json. Tools rely on every name here, so each is spelled out, or is a key of the spec with its unit. */
public final class DesignJson {
    private static final int FORMAT_VERSION = 1;
    static final double MM_PER_M = 1e3;

    /** Far more than is known of any figure, and few enough to drop the noise of converting units. */
    private static final MathContext DIGITS = new MathContext(12);

    private DesignJson() {}

    public static String write(Label label, Verdict verdict) {
        FilterDesign design = verdict.design();
        ObjectNode root = root(label, verdict.passes());
        design.ladder().ifPresent(ladder -> numbers(root.putObject("prototype").putArray("g"), ladder.g(), 1));
        design.wantedInverters().ifPresent(inverters -> numbers(root.putArray("inverters"), inverters, 1));
        design.predistortion().ifPresent(made -> predistortion(root.putObject("predistortion"), made, design));
        line(root.putObject("line"), design);
        root.put("portImpedanceOhm", number(design.portImpedanceOhm()))
                .put("feedMm", number(design.feedM() * MM_PER_M))
                .put("accuracy", design.accuracy().word())
                .put("referencePlanes", design.spec().referencePlanes().name().toLowerCase(Locale.ROOT));
        root.put("lengthMm", number(design.circuit().pattern().lengthM() * MM_PER_M));
        numbers(
                root.putArray("outlineMm"),
                List.of(verdict.mask().lengthM(), verdict.mask().widthM()),
                MM_PER_M);
        design.nextPassband()
                .ifPresent(next -> root.putObject("nextPassband")
                        .put("frequencyHz", number(next.frequencyHz()))
                        .put("solved", next.solvedLossDb().isPresent()));
        geometry(root.putObject("geometry"), design.circuit().pattern());
        design.spec().lock().ifPresent(lock -> lock(root.putObject("lock"), lock, design));
        design.spec().calibration().ifPresent(figures -> CalibrationJson.write(root.putObject("calibration"), figures));
        root.put("etchBiasUm", number(design.spec().etchBiasM() * 1e6));
        objects(root.putArray("gaps"), design.gaps(), DesignJson::gapFigures);
        design.budget()
                .ifPresent(budget -> estimate(
                        root.putObject("estimate"),
                        budget,
                        design.spec().givenQ().isPresent()));
        design.refinement()
                .ifPresent(refinement -> root.putObject("refinement")
                        .put("converged", refinement.converged())
                        .put("solves", refinement.solves()));
        design.spec()
                .requirement()
                .ifPresent(requirement -> SearchJson.write(root.putObject("search"), design, requirement));
        if (!verdict.measurements().all().isEmpty()) {
            measurements(root, verdict.measurements());
        }
        CoversJson.write(root, design.covers());
        StackupJson.write(root, design);
        verdict.underTolerances().ifPresent(found -> new YieldJson(found).write(root.putObject("yield")));
        objects(root.putArray("checks"), verdict.checks(), (node, check) -> check(node, check, verdict));
        return finished(root, verdict.warnings(), design.spec().source());
    }

    public static String write(Label label, Measurements alone, Source source) {
        ObjectNode root = root(label, true);
        measurements(root, alone);
        root.putArray("checks");
        return finished(root, alone.warnings(), source);
    }

    private static void measurements(ObjectNode root, Measurements all) {
        objects(root.putArray("measurements"), all.all(), (node, one) -> MeasurementJson.write(node, one, all));
    }

    private static ObjectNode root(Label label, boolean passes) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("formatVersion", FORMAT_VERSION)
                .put("status", passes ? "pass" : "fail");
        label.description().ifPresent(description -> root.put("description", description));
        return root;
    }

    private static String finished(ObjectNode root, List<Fault> warnings, Source source) {
        objects(
                root.putArray("warnings"),
                warnings,
                (node, warning) -> place(node, source, warning.file(), warning.line())
                        .put("cause", warning.cause())
                        .put("remedy", warning.remedy()));
        return Json.text(root);
    }

    private static void lock(ObjectNode node, Lock lock, FilterDesign design) {
        node.put("file", lock.fileName()).put("revision", lock.revision()).put("maskSha256", lock.maskSha256());
        objects(
                node.putArray("figures"),
                LockedFigures.of(design),
                (entry, figure) -> entry.put("name", figure.name())
                        .put("unit", figure.unit())
                        .put("locked", number(figure.locked()))
                        .put("value", number(figure.now())));
    }

    private static void predistortion(ObjectNode node, Predistortion made, FilterDesign design) {
        node.put("unloadedQ", number(made.unloadedQ()))
                .put("leastQ", number(Predistortion.leastQ(made.ideal())))
                .put("costDb", number(made.costDb()));
        numbers(node.putArray("plainG"), made.ideal().prototype().g(), 1);
        passband(node.putObject("plain"), made.plainFigures());
        passband(node.putObject("predistorted"), made.figures());
        passband(
                node.putObject("solved"),
                PassbandFigures.of(design.response(), made.ideal().passband()));
    }

    private static void passband(ObjectNode node, PassbandFigures figures) {
        node.put("centerLossDb", number(figures.centerLossDb()))
                .put("variationDb", number(figures.variationDb()))
                .put("returnLossDb", number(figures.returnLossDb()));
    }

    private static void line(ObjectNode node, FilterDesign design) {
        node.put("stripMm", number(design.circuit().line().stripM() * MM_PER_M))
                .put("slotMm", number(design.circuit().line().slotM() * MM_PER_M))
                .put("frequencyHz", number(design.line().frequencyHz()))
                .put("impedanceOhm", number(design.line().impedanceOhm()))
                .put("effectivePermittivity", number(design.line().effectivePermittivity()))
                .put("attenuationDbPerMm", number(design.line().attenuationDbPerM() / MM_PER_M));
    }

    private static void geometry(ObjectNode node, Pattern pattern) {
        objects(node.putArray("gaps"), pattern.gaps(), DesignJson::gap);
        numbers(node.putArray("stripsMm"), pattern.stripsM(), MM_PER_M);
        if (pattern.hasSteps()) {
            ArrayNode strips = node.putArray("sections");
            pattern.strips().forEach(strip -> objects(strips.addArray(), strip.sections(), DesignJson::section));
        }
    }

    private static void section(ObjectNode node, Strip.Section section) {
        node.put("lengthMm", number(section.lengthM() * MM_PER_M));
        section.widthM().ifPresent(widthM -> node.put("widthMm", number(widthM * MM_PER_M)));
    }

    private static void gap(ObjectNode node, Element gap) {
        gap.writeTo(new Element.Keys() {
            @Override
            public void word(String key, String value) {
                node.put(key, value);
            }

            @Override
            public void count(String key, int value) {
                node.put(key, value);
            }

            @Override
            public void length(String key, double valueM) {
                node.put(key + "Mm", number(valueM * MM_PER_M));
            }

            @Override
            public void impliedLength(String key, double valueM) {}
        });
        node.put("lengthMm", number(gap.lengthM() * MM_PER_M));
        gap.overlay().ifPresent(overlay -> CoversJson.overlay(node.putObject("overlay"), overlay));
    }

    private static void gapFigures(ObjectNode node, GapFigures gap) {
        node.put("inverter", number(gap.inverter()))
                .put("phiDeg", number(Math.toDegrees(gap.phiRad())))
                .put("centerLineMm", number(gap.centerLineM() * MM_PER_M));
        quality(node.putObject("leftQ"), gap.leftQ());
        quality(node.putObject("rightQ"), gap.rightQ());
    }

    private static void quality(ObjectNode node, QualityFactor q) {
        node.put("total", number(q.total()))
                .put("radiation", number(q.radiation()))
                .put("conductor", number(q.conductor()))
                .put("dielectric", number(q.dielectric()));
    }

    private static void estimate(ObjectNode node, LossBudget budget, boolean givenQ) {
        node.put("excessLossDb", number(budget.excessLossDb())).put("givenQ", givenQ);
        objects(node.putArray("resonators"), budget.resonators(), (entry, resonator) -> {
            entry.put("radiationDb", number(resonator.radiationDb()))
                    .put("conductorDb", number(resonator.conductorDb()))
                    .put("dielectricDb", number(resonator.dielectricDb()));
            quality(entry.putObject("q"), resonator.q());
        });
    }

    private static void check(ObjectNode node, Check check, Verdict verdict) {
        Source source = verdict.design().spec().source();
        node.put("name", check.name())
                .put("limit", number(check.limit()))
                .put("value", number(check.value()))
                .put("unit", check.unit())
                .put("pass", verdict.passes(check))
                .put("error", number(check.error()))
                .put("margin", number(check.margin()))
                .put("marginal", check.marginal())
                .put("trusted", check.trusted())
                .put("estimate", verdict.isEstimate(check))
                .put("bound", check.bound() == Check.Bound.AT_MOST ? "atMost" : "atLeast");
        check.inBand()
                .ifPresent(response -> node.put("fromHz", number(response.band().fromHz()))
                        .put("toHz", number(response.band().toHz()))
                        .put("worstHz", number(response.worstHz())));
        check.inBand().ifPresent(response -> response.worstK().ifPresent(kelvin -> node.put("worstK", number(kelvin))));
        if (check instanceof RuleCheck rule) {
            node.put("worstXMm", number(rule.worst().xM() * MM_PER_M))
                    .put("worstYMm", number(rule.worst().yM() * MM_PER_M));
        }
        place(node, source, source.file(check.specKey()), source.line(check.specKey()));
        verdict.advice(check).ifPresent(advice -> node.put("advice", advice));
    }

    private static ObjectNode place(ObjectNode node, Source source, Path file, int line) {
        if (!file.equals(source.file())) {
            node.put("specFile", source.nameOf(file));
        }
        return node.put("specLine", line);
    }

    static <T> void objects(ArrayNode array, List<T> items, BiConsumer<ObjectNode, T> writer) {
        items.forEach(item -> writer.accept(array.addObject(), item));
    }

    static void numbers(ArrayNode array, List<Double> values, double scale) {
        values.forEach(value -> array.add(number(value * scale)));
    }

    /** JSON has no infinity and no NaN. */
    static @Nullable BigDecimal number(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, DIGITS).stripTrailingZeros() : null;
    }
}
