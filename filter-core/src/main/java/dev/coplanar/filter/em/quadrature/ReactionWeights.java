package dev.coplanar.filter.em.quadrature;

import dev.coplanar.filter.em.basis.Basis;
import dev.coplanar.filter.em.basis.ImagePlane;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.PathNode;
import dev.coplanar.filter.support.numerics.Vectors;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * Quadrature weights that give, from samples of any even kernel F, the symmetric matrix
 * {@code 1/(2 pi) integral F(k) f(k) g(-k) dk} over all pairs of a basis. They hold no frequency and no stack-up.
 */
public final class ReactionWeights {
    /** The headers of a {@link Spectrum} and of its array take as much as this many of its values. */
    private static final int OVERHEAD_SAMPLES = 3;

    private final double[][] real;
    private final double[][] headImaginary;

    /** @param mirror how the functions continue across the centre line, at position 0 */
    public ReactionWeights(Basis basis, SpectralQuadrature rule, ImagePlane mirror) {
        this(basis, rule, mirror, false);
    }

    private ReactionWeights(Basis basis, SpectralQuadrature rule, ImagePlane mirror, boolean odd) {
        List<PathNode> head = rule.head();
        int length = Vectors.packedLength(basis.size());
        double[][] headReal = new double[head.size()][length];
        headImaginary = new double[head.size()][length];
        for (int node = 0; node < head.size(); node++) {
            ComplexMatrix products = headWeights(basis, head.get(node), mirror, odd);
            for (int row = 0, place = 0; row < basis.size(); row++) {
                for (int column = 0; column <= row; column++, place++) {
                    headReal[node][place] = products.real(row, column);
                    headImaginary[node][place] = products.imaginary(row, column);
                }
            }
        }
        // The tail's terms are integrated over all k in space, so their share at the head is taken back.
        double[] ofConstant =
                odd ? new double[length] : withoutHead(basis.overlaps(), head, headReal, k -> Complex.ONE);
        double[][] tail = rule.tail()
                .weights(
                        ofConstant,
                        decay -> withoutHead(
                                odd
                                        ? basis.oddPoleIntegrals(decay)
                                        : basis.poleIntegrals(decay, mirror, rule.farWall(mirror)),
                                head,
                                headReal,
                                k -> k.multiply(k).add(decay * decay).reciprocal()));
        real = Stream.concat(Arrays.stream(headReal), Arrays.stream(tail)).toArray(double[][]::new);
    }

    /**
     * With the derivative of the later function of each pair, on an open axis. The matrix is then antisymmetric, and the
     * kernel must vanish at infinity.
     */
    public static ReactionWeights odd(Basis basis, SpectralQuadrature rule) {
        return new ReactionWeights(basis, rule, ImagePlane.NONE, true);
    }

    /** What the weights of so many functions take. */
    public static double bytes(int functions, SpectralQuadrature rule) {
        return Double.BYTES
                * pairs(functions)
                * (rule.samplesPerM().size() + rule.head().size());
    }

    /** The same for {@link #byPair}. */
    public static double bytesByPair(int functions, SpectralQuadrature rule) {
        return 2 * Double.BYTES * pairs(functions) * (rule.samplesPerM().size() + OVERHEAD_SAMPLES);
    }

    public static double pairs(int functions) {
        return functions * (functions + 1.0) / 2;
    }

    /** The matrix for one kernel, sampled as the rule says. */
    public PackedMatrix integrate(Spectrum kernel) {
        return integrate(kernel, 0, Complex.ONE);
    }

    /** The same for {@code (kernel + offset) factor}. */
    public PackedMatrix integrate(Spectrum kernel, double offset, Complex factor) {
        PackedMatrix sum = new PackedMatrix(real[0].length);
        for (int sample = 0; sample < real.length; sample++) {
            double shifted = kernel.real(sample) + offset;
            double re = shifted * factor.getReal() - kernel.imaginary(sample) * factor.getImaginary();
            double im = shifted * factor.getImaginary() + kernel.imaginary(sample) * factor.getReal();
            if (sample < headImaginary.length) {
                sum.add(re, im, real[sample], headImaginary[sample]);
            } else {
                sum.add(re, im, real[sample]);
            }
        }
        return sum;
    }

    /** The weights of each pair, packed, by sample. */
    public Spectrum[] byPair() {
        return IntStream.range(0, real[0].length).mapToObj(this::ofPair).toArray(Spectrum[]::new);
    }

    private Spectrum ofPair(int packedPlace) {
        Spectrum samples = new Spectrum(real.length);
        for (int sample = 0; sample < real.length; sample++) {
            samples.set(
                    sample,
                    real[sample][packedPlace],
                    sample < headImaginary.length ? headImaginary[sample][packedPlace] : 0);
        }
        return samples;
    }

    private static ComplexMatrix headWeights(Basis basis, PathNode node, ImagePlane mirror, boolean odd) {
        Complex k = node.point();
        ComplexMatrix moments = basis.moments(k.multiply(Complex.I));
        ComplexMatrix transforms = new ComplexMatrix(basis.size(), 2);
        ComplexMatrix partners = new ComplexMatrix(2, basis.size());
        Complex weight = node.weight().divide(2 * Math.PI).multiply(odd ? k.multiply(Complex.I) : Complex.ONE);
        Complex toStart = Waves.travelled(k, basis.startM());
        Complex toEnd = Waves.travelled(k, -basis.endM());
        for (int function = 0; function < basis.size(); function++) {
            Complex forward = moments.get(0, function).multiply(toStart);
            Complex backward = moments.get(1, function).multiply(toEnd);
            transforms.set(function, 0, forward.multiply(weight));
            transforms.set(function, 1, backward.multiply(odd ? weight.negate() : weight));
            partners.set(0, function, backward.add(forward.multiply(mirror.sign())));
            partners.set(1, function, forward.add(backward.multiply(mirror.sign())));
        }
        return transforms.times(partners);
    }

    private double[] withoutHead(
            double[] whole, List<PathNode> head, double[][] headReal, UnaryOperator<Complex> term) {
        for (int node = 0; node < head.size(); node++) {
            Complex value = term.apply(head.get(node).point());
            Vectors.addTwo(whole, -value.getReal(), headReal[node], value.getImaginary(), headImaginary[node], 0);
        }
        return whole;
    }
}
