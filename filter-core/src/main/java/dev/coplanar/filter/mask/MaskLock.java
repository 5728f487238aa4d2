package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.MaskSizes;
import dev.coplanar.filter.spec.file.LockFile;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.store.Sha256;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Polygon;

/** What a lock file keeps of a mask: the sizes that draw it, and a fingerprint that proves that they still do. */
public final class MaskLock {

    /** Enough to tell masks apart, and few enough to be read out. */
    private static final int SHORT_DIGITS = 8;

    private MaskLock() {}

    /** Rounded for the reader's sake, unless that would move a corner. */
    public static MaskSizes sizes(Circuit circuit, FilterSpec spec) {
        Artwork designed = new Artwork(circuit, spec, Optional.empty());
        MaskSizes tidy = designed.sizes().map(MaskLock::tidied);
        return sha256(new Artwork(circuit, spec, Optional.of(tidy)).mask()).equals(sha256(designed.mask()))
                ? tidy
                : designed.sizes();
    }

    /** Without the noise that sums leave in the last digits. */
    private static double tidied(double lengthM) {
        return new BigDecimal(lengthM, new MathContext(12)).doubleValue();
    }

    /** Of every layer's corners and of the vias, in any order. Lock files hold it, so it must never change. */
    public static String sha256(Mask mask) {
        Stream<String> corners = Stream.of(
                        corners("top", mask.polygonsNm()),
                        corners("bottom", mask.bottomPolygonsNm()),
                        corners("edge", List.of(Nanometres.rectangle(mask.edge()))),
                        corners("bare", mask.solderMaskOpeningsNm()),
                        corners("patch", mask.polygonsNm(BridgeLayer.PATCH)),
                        corners("bridge", mask.polygonsNm(BridgeLayer.METAL)),
                        corners("contact", mask.polygonsNm(BridgeLayer.CONTACTS)),
                        mask.vias().stream().map(via -> "via " + via.xNm() + " " + via.yNm() + " " + via.drillNm()))
                .flatMap(layer -> layer);
        return Sha256.of(
                corners.distinct().sorted().collect(Collectors.joining("\n")).getBytes(StandardCharsets.UTF_8));
    }

    public static String shortened(String sha256) {
        return sha256.substring(0, SHORT_DIGITS);
    }

    static void requireSame(Mask mask, Lock lock) {
        if (!sha256(mask).equals(lock.maskSha256())) {
            throw new SpecException(List.of(new Fault(
                    lock.file(),
                    1,
                    "this version of the plugin would not draw exactly the mask that was locked",
                    "build with the version that wrote the lock file, or design the filter again with "
                            + LockFile.RELOCK)));
        }
    }

    private static Stream<String> corners(String layer, List<Polygon> polygonsNm) {
        return polygonsNm.stream()
                .flatMap(polygon -> Arrays.stream(polygon.getCoordinates()))
                .map(corner -> layer + " " + Math.round(corner.x) + " " + Math.round(corner.y));
    }
}
