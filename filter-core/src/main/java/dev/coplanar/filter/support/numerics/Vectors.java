package dev.coplanar.filter.support.numerics;

/** The innermost loops, kept tiny so that the JIT compiles and vectorises them early. */
public final class Vectors {
    private Vectors() {}

    /** Adds {@code a x} to {@code target}. */
    public static void add(double[] target, double a, double[] x) {
        for (int i = 0; i < target.length; i++) {
            target[i] += a * x[i];
        }
    }

    /** Adds {@code a x + b y} to {@code target}, from an index on. */
    public static void addTwo(double[] target, double a, double[] x, double b, double[] y, int from) {
        for (int i = from; i < target.length; i++) {
            target[i] += a * x[i] + b * y[i];
        }
    }

    /** Adds {@code (a + j b) (x + j y)} to {@code re + j im}, from an index on. */
    public static void addComplex(double[] re, double[] im, double a, double b, double[] x, double[] y, int from) {
        for (int i = from; i < re.length; i++) {
            double real = x[i];
            double imaginary = y[i];
            re[i] += a * real - b * imaginary;
            im[i] += a * imaginary + b * real;
        }
    }

    /** The place of an entry in the packed lower triangle of a symmetric matrix. */
    public static int packed(int row, int column) {
        return row >= column ? row * (row + 1) / 2 + column : column * (column + 1) / 2 + row;
    }

    public static int packedLength(int size) {
        return size * (size + 1) / 2;
    }
}
