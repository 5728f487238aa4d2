package dev.coplanar.filter.output.fabrication;

import dev.coplanar.filter.mask.Via;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;

/** One layer in Gerber X2, seen from above. Six decimals of a millimetre make each coordinate a count of nanometres. */
final class Gerber {
    private static final int FIRST_APERTURE = 10;
    private static final long WIDEST_PEN_NM = 50_000;

    private final Board board;
    private final BoardFile file;
    private final Map<String, Integer> apertureCodes = new HashMap<>();
    private final StringBuilder apertures = new StringBuilder();
    private final StringBuilder image = new StringBuilder();
    private int selectedCode;

    Gerber(Board board, BoardFile file) {
        this.board = board;
        this.file = file;
    }

    String copper(List<Polygon> polygonsNm) {
        regions("Conductor", polygonsNm);
        for (Via via : board.mask().vias()) {
            select("ViaPad", board.padNm(via));
            operate(via.xNm(), via.yNm(), "D03");
        }
        return text();
    }

    String areas(List<Polygon> polygonsNm) {
        regions("Material", polygonsNm);
        return text();
    }

    String profile() {
        select("Profile", penNm());
        trace(board.edgeNm());
        return text();
    }

    private void regions(String function, List<Polygon> polygonsNm) {
        // A region uses no aperture, but some readers take a file without one for the obsolete RS-274-D.
        select(function, penNm());
        image.append("%TA.AperFunction,").append(function).append("*%\n");
        for (Polygon polygon : polygonsNm) {
            image.append("G36*\n");
            trace(polygon);
            image.append("G37*\n");
        }
        image.append("%TD*%\n");
    }

    /** Thin even beside a chip. */
    private long penNm() {
        return Math.min(
                WIDEST_PEN_NM, (long) board.edgeNm().getEnvelopeInternal().minExtent() / 100);
    }

    private void select(String function, long diameterNm) {
        String circle = "C," + Millimetres.ofNm((double) diameterNm);
        int unusedCode = FIRST_APERTURE + apertureCodes.size();
        int code = apertureCodes.computeIfAbsent(function + circle, key -> unusedCode);
        if (code == unusedCode) {
            apertures.append("%TA.AperFunction," + function + "*%\n%ADD" + code + circle + "*%\n%TD*%\n");
        }
        if (code != selectedCode) {
            image.append('D').append(code).append("*\n");
            selectedCode = code;
        }
    }

    private void trace(Polygon polygonNm) {
        Coordinate[] ring = polygonNm.getCoordinates();
        for (int index = 0; index < ring.length; index++) {
            operate((long) ring[index].x, (long) ring[index].y, index == 0 ? "D02" : "D01");
        }
    }

    private void operate(long xNm, long yNm, String operation) {
        image.append("X" + xNm + "Y" + yNm + operation + "*\n");
    }

    private String text() {
        return String.join(
                "\n",
                "G04 Coplanar filter " + board.asciiName() + "*",
                "%TF.Part,Single*%",
                "%TF.SameCoordinates*%",
                "%TF.FileFunction," + file.function() + "*%",
                "%TF.FilePolarity," + file.polarity() + "*%",
                "%FSLAX46Y46*%",
                "%MOMM*%",
                "%LPD*%",
                apertures + "G01*",
                image + "M02*\n");
    }
}
