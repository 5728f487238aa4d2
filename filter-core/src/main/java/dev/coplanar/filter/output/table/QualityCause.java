package dev.coplanar.filter.output.table;

import dev.coplanar.filter.design.coupling.QualityFactor;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One part of an unloaded Q. */
public record QualityCause(String name, ToDoubleFunction<QualityFactor> q) {
    public static final QualityCause TOTAL = new QualityCause("Total", QualityFactor::total);

    public static final List<QualityCause> PARTS = List.of(
            new QualityCause("Radiation", QualityFactor::radiation),
            new QualityCause("Conductor", QualityFactor::conductor),
            new QualityCause("Dielectric", QualityFactor::dielectric));
}
