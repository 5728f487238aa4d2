package dev.coplanar.filter.design.coupling;

/** An unloaded Q by cause. A cause that takes no power has an infinite Q. */
public record QualityFactor(double radiation, double conductor, double dielectric) {
    public double total() {
        return 1 / (1 / radiation + 1 / conductor + 1 / dielectric);
    }
}
