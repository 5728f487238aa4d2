package dev.coplanar.filter.design.coupling;

/** The step to which sized dimensions are rounded, so that what is solved is what is printed and drawn. */
public record Grid(long stepNm) {
    /** A power of ten, no coarser than the given length and no finer than the mask's nanometre. */
    public static Grid finerThan(double lengthM) {
        return new Grid(Math.round(Math.pow(10, Math.max(0, Math.floor(Math.log10(lengthM * 1e9))))));
    }

    /** For the gaps and strips of a filter. */
    public static Grid forSizing(double wavelengthM, double finestM) {
        return finerThan(Math.min(2e-5 * wavelengthM, finestM / 200));
    }

    public double nearest(double lengthM) {
        return Math.rint(lengthM * 1e9 / stepNm) * stepNm / 1e9;
    }

    public double atMost(double lengthM) {
        return -atLeast(-lengthM);
    }

    double atLeast(double lengthM) {
        return Math.ceil(lengthM * 1e9 / stepNm - 1e-6) * stepNm / 1e9;
    }
}
