package dev.coplanar.filter.em;

import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import java.util.List;
import java.util.OptionalDouble;

/** Stack-ups and lines that the solver's tests share. */
public final class Stackups {
    public static final Line THIN_FILM = new Line(0.5e-3, 0.21e-3);
    public static final Metal SHEET = Metal.perfect(0);
    public static final Metal GOLD = new Metal(4.1e7, 5e-6);
    public static final Resolution NORMAL = new Resolution(3);

    private Stackups() {}

    public static Stackup of(Metal metal, Layer... layers) {
        return new Stackup(List.of(layers), metal, OptionalDouble.empty());
    }

    public static Stackup alumina(Metal metal) {
        return of(metal, new Layer(9.8, 0, 0.635e-3));
    }

    /** K(k) / K(k'), by the arithmetic-geometric mean. */
    public static double ellipticRatio(double modulus) {
        return mean(modulus) / mean(Math.sqrt(1 - modulus * modulus));
    }

    /** K(k) K(k'). */
    static double ellipticProduct(double modulus) {
        return Math.PI * Math.PI / (4 * mean(modulus) * mean(Math.sqrt(1 - modulus * modulus)));
    }

    private static double mean(double start) {
        double arithmetic = 1;
        double geometric = start;
        for (int step = 0; step < 30; step++) {
            double next = (arithmetic + geometric) / 2;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic = next;
        }
        return arithmetic;
    }
}
