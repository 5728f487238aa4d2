package dev.coplanar.filter.extension;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A finished design, which cannot be changed. Coplanar implements it and the interfaces in it. */
public interface Design {

    /** The spec's file name, without folder and extension. */
    String name();

    /**
     * The band that the spec asks for: {@code limits.passband}, or else that of {@code response}; empty with neither.
     */
    Optional<Band> passband();

    /** Where the response is known: the sweep, the passband and every stopband. */
    Band solvedBand();

    /** The reference of the S-parameters. */
    double portImpedanceOhm();

    /**
     * The predicted response between the outer edges of the outer gaps.
     *
     * @throws IllegalArgumentException outside {@link #solvedBand}
     */
    Scattering responseAt(double frequencyHz);

    /**
     * The mask's polygons on the layers {@code metal}, {@code vias}, {@code backing}, {@code edge}, {@code patch},
     * {@code bridge} and {@code contacts}; an unused layer has none. A polygon has no holes, and lists each corner
     * once, anticlockwise.
     */
    Map<String, List<List<Point>>> polygonsByLayer();

    /** A range of frequencies, with both edges. */
    interface Band {
        double fromHz();

        double toHz();
    }

    /** The line runs along x, centred on y = 0; x = 0 is the first gap's left edge. */
    interface Point {
        long xNm();

        long yNm();
    }

    /** S-parameters for exp(+j w t). Port 1 is on the left and port 2 on the right, so {@code (2, 1)} is S21. */
    interface Scattering {
        double real(int toPort, int fromPort);

        double imaginary(int toPort, int fromPort);

        /** Positive, and finite even at a null. */
        double lossDb(int toPort, int fromPort);
    }
}
