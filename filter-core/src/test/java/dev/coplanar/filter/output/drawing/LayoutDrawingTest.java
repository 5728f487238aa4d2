package dev.coplanar.filter.output.drawing;

import static dev.coplanar.filter.mask.MaskTest.LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.mask.Masks;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.support.text.Label;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class LayoutDrawingTest {
    @Test
    void givesEveryDimension() {
        Pattern pattern = Pattern.of(
                List.of(new FingerGap(3, 40e-6, 612.3e-6, Side.LEFT), new SimpleGap(70e-6)), List.of(5.4321e-3));

        assertThat(LayoutDrawing.of(Masks.of(LINE, pattern), List.of()).sheet(Label.of("resonator")))
                .contains(">5432.1<", ">6194.4 without feeds<", ">12194.4 with feeds<", ">12640.0<")
                .contains(">G1: 3 fingers, from x = 0.0 µm<", ">overlap 612.3<", ">length 692.3<")
                .containsSubsequence(">strip<", ">500.0<", ">slot<", ">250.0<")
                .containsSubsequence(">finger<", ">140.0<", ">spacing<", ">40.0<")
                .contains(">G2: simple gap, from x = 6124.4 µm<", ">length 70.0<");
    }

    @Test
    void namesEachWidthAndClearanceOfShapedFingers() {
        FingerGap gap =
                new FingerGap(3, 40e-6, 600e-6, Side.RIGHT, OptionalDouble.of(60e-6), 50e-6, 300e-6, Optional.empty());

        assertThat(LayoutDrawing.of(Masks.of(LINE, Pattern.of(gap)), List.of()).sheet(Label.of("gap")))
                .contains(">outer tip 300.0, overlap 600.0, inner tip 50.0<", ">length 950.0<")
                .containsSubsequence(">outer<", ">180.0<", ">inner<", ">60.0<");
    }

    @Test
    void showsBridgesAndOnlyThosePlanesThatAreInPlace() {
        assertThat(sheet(Masks.BRIDGED + "tuning: {height: 0.4 mm}"))
                .contains(">patch 200.0 × 1250.0, 10.0 thick, εr 7.3; landings 125.0<")
                .contains(">spacer 300.0 × 1250.0, 20.0 thick; landings 125.0<")
                .contains(">plane 4000.0 × 3000.0, height 400.0<", "stroke-dasharray");
        assertThat(sheet(Masks.BRIDGED + "tuning: {over: all}")).doesNotContain("stroke-dasharray", "tuning");
    }

    private static String sheet(String yaml) {
        return LayoutDrawing.of(Masks.of(Masks.spec(yaml)), List.of()).sheet(Label.of("bridged"));
    }

    @Test
    void unitSuitsTheLineAndHidesNoSmallFeature() {
        assertThat(LengthUnit.suiting(new Line(8.725e-3, 5.154e-3)).quantity(58.3516e-3))
                .isEqualTo("58.352 mm");
        assertThat(LengthUnit.suiting(new Line(60e-6, 44e-6)).quantity(4.126e-6))
                .isEqualTo("4.13 µm");
        assertThat(LengthUnit.suiting(LINE).quantity(25e-9)).isEqualTo("0.025 µm");
    }

    @Test
    void labelsThatWouldTouchTakeAnotherRow() {
        LabelRows labels = new LabelRows();
        labels.add(100, "1234.5");
        labels.add(200, "1234.5");
        assertThat(labels.heightPx()).isEqualTo(Dimensions.ROW_PX);

        labels.add(210, "1234.5");
        labels.add(300, "1234.5");
        assertThat(labels.heightPx()).isEqualTo(2 * Dimensions.ROW_PX);
    }

    @Test
    void longFingersAreBrokenSoThatTheirSpacesShow() {
        Pattern pattern = Pattern.of(new FingerGap(7, 20e-6, 9e-3, Side.LEFT));

        String detail = LayoutDrawing.of(Masks.of(LINE, pattern), List.of())
                .details()
                .get(0)
                .markup("gap");

        // Unbroken, the line would be 27 px wide.
        assertThat(detail).contains("stroke-dasharray", ">overlap 9000.0<");
        assertThat(Jsoup.parse(detail).select("polygon[fill=#dca63a]"))
                .as("each conductor on its own side, and its fingers on the other")
                .hasSize(2 + 7);
    }
}
