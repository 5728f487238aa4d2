package dev.coplanar.filter.support.numerics;

import org.apache.commons.math3.complex.Complex;

/**
 * A dense complex matrix. Real and imaginary rows are separate arrays, which the JIT vectorises; the interleaved or
 * boxed storage of the Java libraries defeats it.
 */
public final class ComplexMatrix {
    private final double[][] real;
    private final double[][] imaginary;
    private final int columns;

    public ComplexMatrix(int rows, int columns) {
        this.real = zeros(rows, columns);
        this.imaginary = zeros(rows, columns);
        this.columns = columns;
    }

    /** Row by row: the JIT allocates one dimension inline, but leaves two to a slow call into the JVM. */
    private static double[][] zeros(int rows, int columns) {
        double[][] zeros = new double[rows][];
        for (int row = 0; row < rows; row++) {
            zeros[row] = new double[columns];
        }
        return zeros;
    }

    public static double bytes(int rows, int columns) {
        return 2.0 * Double.BYTES * rows * columns;
    }

    /** The complex multiplications in solving a square system. */
    public static double solveOperations(int rows) {
        return Math.pow(rows, 3) / 3;
    }

    public int rows() {
        return real.length;
    }

    public int columns() {
        return columns;
    }

    public Complex get(int row, int column) {
        return new Complex(real[row][column], imaginary[row][column]);
    }

    public double real(int row, int column) {
        return real[row][column];
    }

    public double imaginary(int row, int column) {
        return imaginary[row][column];
    }

    public void set(int row, int column, Complex value) {
        set(row, column, value.getReal(), value.getImaginary());
    }

    public void set(int row, int column, double re, double im) {
        real[row][column] = re;
        imaginary[row][column] = im;
    }

    public void setSymmetric(int row, int column, double re, double im) {
        set(row, column, re, im);
        real[column][row] = re;
        imaginary[column][row] = im;
    }

    public void setSymmetric(int row, int column, Complex value) {
        setSymmetric(row, column, value.getReal(), value.getImaginary());
    }

    /** A copy of the rows and columns from each first index up to, but not including, each second. */
    public ComplexMatrix block(int fromRow, int toRow, int fromColumn, int toColumn) {
        ComplexMatrix block = new ComplexMatrix(toRow - fromRow, toColumn - fromColumn);
        for (int row = fromRow; row < toRow; row++) {
            System.arraycopy(real[row], fromColumn, block.real[row - fromRow], 0, block.columns);
            System.arraycopy(imaginary[row], fromColumn, block.imaginary[row - fromRow], 0, block.columns);
        }
        return block;
    }

    /** Overwrites the entries from a row and column on. */
    public void setBlock(int firstRow, int firstColumn, ComplexMatrix block) {
        for (int row = 0; row < block.rows(); row++) {
            System.arraycopy(block.real[row], 0, real[firstRow + row], firstColumn, block.columns);
            System.arraycopy(block.imaginary[row], 0, imaginary[firstRow + row], firstColumn, block.columns);
        }
    }

    public ComplexMatrix copy() {
        return block(0, rows(), 0, columns);
    }

    /** Without conjugation. */
    public ComplexMatrix transposed() {
        ComplexMatrix transposed = new ComplexMatrix(columns, rows());
        for (int row = 0; row < rows(); row++) {
            for (int column = 0; column < columns; column++) {
                transposed.set(column, row, real[row][column], imaginary[row][column]);
            }
        }
        return transposed;
    }

    public ComplexMatrix times(ComplexMatrix right) {
        ComplexMatrix product = new ComplexMatrix(rows(), right.columns);
        for (int row = 0; row < rows(); row++) {
            for (int inner = 0; inner < columns; inner++) {
                product.addRow(row, real[row][inner], imaginary[row][inner], right, inner, 0);
            }
        }
        return product;
    }

    /** The sum of the products of one row with a row of another matrix, without conjugation. */
    public Complex rowProduct(int row, ComplexMatrix other, int otherRow) {
        double[] otherRe = other.real[otherRow];
        double[] otherIm = other.imaginary[otherRow];
        double re = 0;
        double im = 0;
        for (int column = 0; column < columns; column++) {
            re += real[row][column] * otherRe[column] - imaginary[row][column] * otherIm[column];
            im += real[row][column] * otherIm[column] + imaginary[row][column] * otherRe[column];
        }
        return new Complex(re, im);
    }

    public ComplexMatrix times(Complex factor) {
        return new ComplexMatrix(rows(), columns).add(factor, this);
    }

    /** Adds a multiple of another matrix to this one, in place, and returns this one. */
    public ComplexMatrix add(Complex factor, ComplexMatrix other) {
        for (int row = 0; row < rows(); row++) {
            addRow(row, factor, other, row);
        }
        return this;
    }

    /** Adds a multiple of another matrix's row to a row of this one. */
    public void addRow(int row, Complex factor, ComplexMatrix source, int sourceRow) {
        addRow(row, factor.getReal(), factor.getImaginary(), source, sourceRow, 0);
    }

    /** The solution of a square system, and the determinant of its matrix. */
    public record Solution(ComplexMatrix unknowns, Complex determinant) {}

    /**
     * Solves by Gaussian elimination with partial pivoting. This matrix and the right-hand sides are overwritten. The
     * determinant of a large matrix may overflow.
     */
    public Solution solveInPlace(ComplexMatrix sides) {
        Complex determinant = Complex.ONE;
        for (int step = 0; step < columns; step++) {
            int pivotRow = pivotRow(step);
            swapRows(step, pivotRow);
            sides.swapRows(step, pivotRow);
            Complex pivot = get(step, step);
            determinant = determinant.multiply(pivotRow == step ? pivot : pivot.negate());
            Complex inverse = pivot.reciprocal();
            scaleRow(step, inverse);
            sides.scaleRow(step, inverse);
            for (int row = step + 1; row < columns; row++) {
                double re = -real[row][step];
                double im = -imaginary[row][step];
                addRow(row, re, im, this, step, step + 1);
                sides.addRow(row, re, im, sides, step, 0);
            }
        }
        for (int row = columns - 2; row >= 0; row--) {
            for (int known = row + 1; known < columns; known++) {
                sides.addRow(row, -real[row][known], -imaginary[row][known], sides, known, 0);
            }
        }
        return new Solution(sides, determinant);
    }

    /**
     * The Schur complement {@code A - B D^-1 C} on the variables from one index up to another, of all that come after
     * them. This matrix is overwritten.
     */
    public ComplexMatrix eliminatingAfter(int from, int to) {
        for (int step = to; step < columns; step++) {
            swapRows(step, pivotRow(step));
            scaleRow(step, get(step, step).reciprocal());
            for (int row = from; row < columns; row++) {
                if (row < to || row > step) {
                    addRow(row, -real[row][step], -imaginary[row][step], this, step, from);
                }
            }
        }
        return block(from, to, from, to);
    }

    private int pivotRow(int step) {
        int best = -1;
        double largest = 0;
        for (int row = step; row < columns; row++) {
            double size = Math.abs(real[row][step]) + Math.abs(imaginary[row][step]);
            if (size > largest) {
                largest = size;
                best = row;
            }
        }
        if (best < 0 || !Double.isFinite(largest)) {
            throw new NumericalException(
                    "the field equations are singular", "check the dimensions and frequencies for a wrong unit");
        }
        return best;
    }

    private void swapRows(int first, int second) {
        double[] re = real[first];
        double[] im = imaginary[first];
        real[first] = real[second];
        imaginary[first] = imaginary[second];
        real[second] = re;
        imaginary[second] = im;
    }

    private void scaleRow(int row, Complex factor) {
        double[] re = real[row];
        double[] im = imaginary[row];
        double factorRe = factor.getReal();
        double factorIm = factor.getImaginary();
        for (int column = 0; column < re.length; column++) {
            double oldRe = re[column];
            re[column] = factorRe * oldRe - factorIm * im[column];
            im[column] = factorRe * im[column] + factorIm * oldRe;
        }
    }

    private void addRow(int row, double re, double im, ComplexMatrix source, int sourceRow, int fromColumn) {
        if (re != 0 || im != 0) {
            Vectors.addComplex(
                    real[row], imaginary[row], re, im, source.real[sourceRow], source.imaginary[sourceRow], fromColumn);
        }
    }
}
