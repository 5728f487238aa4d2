package dev.coplanar.filter.synthesis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.FastMath;

/** A doubly terminated low-pass ladder with its band edge at 1 rad/s. */
public record Prototype(Type type, int order, double rippleDb) {
    public static final int HIGHEST_ORDER = 15;

    /** For every type, the ripple is the loss at the band edge. */
    public enum Type {
        CHEBYSHEV,
        BUTTERWORTH,
        /** Cohn's equal elements. The band edge is the outermost frequency with that loss. */
        MINIMUM_LOSS;

        /** As a spec writes it. */
        public String word() {
            return this == MINIMUM_LOSS ? "minimumLoss" : name().toLowerCase(Locale.ROOT);
        }
    }

    /** Ripple from return loss, or the reverse: a lossless filter transmits what it does not reflect. */
    public static double complementDb(double lossDb) {
        return -10 * Math.log10(-Math.expm1(-lossDb * Math.log(10) / 10));
    }

    /** The most in the passband: the ripple, unless equal elements of this order ripple by more. */
    public double worstLossDb() {
        return type == Type.MINIMUM_LOSS
                ? Math.max(rippleDb, lossDbOf(new EqualElements(order).highestRipple()))
                : rippleDb;
    }

    /** The least in the passband. */
    public double returnLossDb() {
        return complementDb(worstLossDb());
    }

    public double lossDb(double omega) {
        return lossDbOf(characteristic(omega));
    }

    public Ladder ladder() {
        return new Ladder(g());
    }

    /** The element values g(0) to g(order + 1): Matthaei, Young and Jones (1964), eq. 4.05-1 and 4.05-2. */
    public List<Double> g() {
        List<Double> g = new ArrayList<>(List.of(1.0));
        double epsilon = epsilon();
        if (type == Type.MINIMUM_LOSS) {
            g.addAll(Collections.nCopies(order, equalElement()));
            g.add(1.0);
            return List.copyOf(g);
        }
        if (type == Type.BUTTERWORTH) {
            // The textbook ladder is 3 dB down at 1 rad/s; the factor moves the stated loss there.
            for (int k = 1; k <= order; k++) {
                g.add(2 * poleSine(k) * Math.pow(epsilon, 1.0 / order));
            }
            g.add(1.0);
            return List.copyOf(g);
        }
        double gamma = Math.sinh(FastMath.asinh(1 / epsilon) / order);
        g.add(2 * poleSine(1) / gamma);
        for (int k = 2; k <= order; k++) {
            double b = gamma * gamma + Math.pow(Math.sin((k - 1) * Math.PI / order), 2);
            g.add(4 * poleSine(k - 1) * poleSine(k) / (b * g.get(k - 1)));
        }
        g.add(order % 2 == 1 ? 1 : Math.pow(epsilon + Math.hypot(1, epsilon), 2));
        return List.copyOf(g);
    }

    /** The ratio of reflected to transmitted amplitude, with its sign. */
    public double characteristic(double omega) {
        return characteristic(new Complex(omega)).getReal();
    }

    /** The same off the real axis, where uniform loss puts it. */
    public Complex characteristic(Complex omega) {
        if (type == Type.MINIMUM_LOSS) {
            return new EqualElements(order).characteristic(omega.multiply(equalElement()));
        }
        Complex previous = Complex.ONE;
        Complex polynomial = omega;
        for (int degree = 1; degree < order; degree++) {
            Complex power = omega.multiply(polynomial);
            Complex next = type == Type.BUTTERWORTH ? power : power.multiply(2).subtract(previous);
            previous = polynomial;
            polynomial = next;
        }
        return polynomial.multiply(epsilon());
    }

    /** Of a Chebyshev or Butterworth S21, in the plane of s = j omega: one of each conjugate pair. */
    List<Complex> poles() {
        double spread = FastMath.asinh(1 / epsilon()) / order;
        double realAxis = switch (type) {
            case CHEBYSHEV -> Math.sinh(spread);
            case BUTTERWORTH -> halfPowerOmega();
            case MINIMUM_LOSS -> throw new IllegalStateException("equal elements are not predistorted");
        };
        double imaginaryAxis = type == Type.CHEBYSHEV ? Math.cosh(spread) : realAxis;
        return IntStream.rangeClosed(1, (order + 1) / 2)
                .mapToObj(k -> new Complex(
                        -realAxis * poleSine(k), imaginaryAxis * Math.sin((order + 1 - 2 * k) * Math.PI / (2 * order))))
                .toList();
    }

    /** The highest frequency at which half of the power passes. */
    public double halfPowerOmega() {
        if (type == Type.MINIMUM_LOSS) {
            return new EqualElements(order).outermostOmega(1) / equalElement();
        }
        double level = 1 / epsilon();
        if (type == Type.BUTTERWORTH) {
            return Math.pow(level, 1.0 / order);
        }
        return level >= 1 ? Math.cosh(FastMath.acosh(level) / order) : Math.cos(Math.acos(level) / order);
    }

    private double equalElement() {
        return new EqualElements(order).outermostOmega(epsilon());
    }

    private static double lossDbOf(double characteristic) {
        return 20 * Math.log10(Math.hypot(1, characteristic));
    }

    private double epsilon() {
        return Math.sqrt(Math.expm1(rippleDb * Math.log(10) / 10));
    }

    private double poleSine(int k) {
        return Math.sin((2 * k - 1) * Math.PI / (2 * order));
    }
}
