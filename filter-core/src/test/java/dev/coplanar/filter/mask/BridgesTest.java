package dev.coplanar.filter.mask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.spec.GdsLayers;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

class BridgesTest {
    private static final String FENCED = Masks.BOARD + "overlay: {thickness: 0.2 mm, width: 1 mm}\n";

    @Test
    void aBridgeIsItsPatchAndTwoLandings() {
        Mask mask = mask(Masks.BRIDGED);

        assertThat(extents(mask, BridgeLayer.PATCH))
                .containsExactly(
                        new Envelope(400e3, 600e3, -625e3, 625e3), new Envelope(5900e3, 6200e3, -625e3, 625e3));
        assertThat(extents(mask, BridgeLayer.METAL)).startsWith(new Envelope(400e3, 600e3, -750e3, 750e3));
        assertThat(extents(mask, BridgeLayer.CONTACTS))
                .hasSize(4)
                .startsWith(new Envelope(400e3, 600e3, -750e3, -625e3), new Envelope(400e3, 600e3, 625e3, 750e3));
        assertThat(mask.feed().uniformM()).isEqualTo(3.1e-3, within(1e-12));
    }

    @Property(tries = 60, seed = "83")
    void defaultsLeaveRoomForAnyOverlay(
            @ForAll @IntRange(min = 1, max = 5000) int thicknessUm,
            @ForAll @IntRange(min = 1, max = 10_000) int widthUm,
            @ForAll @IntRange(min = 1, max = 200) int minWidthUm,
            @ForAll boolean connector) {
        Mask mask = mask(Masks.BRIDGED.replace(
                        "thickness: 10 um, permittivity: 7.3, width: 0.2 mm",
                        "thickness: " + thicknessUm + " um, width: " + widthUm + " um")
                + "process: {minWidth: " + minWidthUm + " um, minSpacing: 10 um}\n"
                + (connector ? "feed: {end: connector}" : ""));

        assertThat(mask.polygonsNm(BridgeLayer.CONTACTS)).hasSize(4).allSatisfy(contact -> {
            assertThat(contact.getEnvelopeInternal().getHeight()).isGreaterThanOrEqualTo(2e3 * minWidthUm);
            assertThat(mask.conductors())
                    .anyMatch(ground -> ground.role() == Conductor.Role.GROUND
                            && ground.polygonNm().covers(contact));
            assertThat(mask.solderMaskOpeningsNm()).anyMatch(opening -> opening.covers(contact));
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sweep: | feed: {length: 0.09 mm}\\nsweep: | 10 | the feeds end under an overlay
            sweep: | feed: {groundWidth: 0.24 mm}\\nsweep: | 10 | too narrow for the bridges
            width: 0.2 mm | width: 10.8 mm | 4 | gap G1 and gap G2 run into each other
            """)
    void tooLittleRoomIsRefusedAtItsLine(String from, String to, int line, String cause) {
        Fault fault = refusal(Masks.BRIDGED.replace(from, to.translateEscapes()));

        assertThat(fault.line()).isEqualTo(line);
        assertThat(fault.cause()).contains(cause);
    }

    @Test
    void aViaUnderALandingIsRefusedWithAnOffsetThatServes() {
        Fault fault = refusal(FENCED);

        assertThat(fault.line()).isEqualTo(9);
        assertThat(fault.remedy()).endsWith("offset at least 400 um");
        assertThat(mask(FENCED.replace("offset: 0.3 mm", "offset: 400 um")).bridges())
                .hasSize(2);
    }

    @Test
    void theBridgesLayerNumbersAreTakenOnlyWithAnOverlay() {
        assertThat(Masks.spec(Masks.BOARD + "gdsLayers: {metal: 6}").gdsLayers().metal())
                .isEqualTo(new GdsLayers.Id(6, 0));
        assertThat(Masks.spec(Masks.BRIDGED + "gdsLayers: {metal: 6, bridge: 9/1}")
                        .gdsLayers()
                        .bridge())
                .isEqualTo(new GdsLayers.Id(9, 1));
        assertThatThrownBy(() -> Masks.spec(Masks.BRIDGED + "gdsLayers: {metal: 6}"))
                .hasMessageContaining("both `metal` and `bridge` on 6/0");
    }

    private static Fault refusal(String yaml) {
        return catchThrowableOfType(SpecException.class, () -> mask(yaml))
                .faults()
                .get(0);
    }

    private static Mask mask(String yaml) {
        return Masks.of(Masks.spec(yaml));
    }

    private static List<Envelope> extents(Mask mask, BridgeLayer layer) {
        return mask.polygonsNm(layer).stream().map(Polygon::getEnvelopeInternal).toList();
    }
}
