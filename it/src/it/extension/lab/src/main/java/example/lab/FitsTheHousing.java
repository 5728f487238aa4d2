package example.lab;

import dev.coplanar.filter.extension.Design;
import dev.coplanar.filter.extension.DesignCheck;
import java.util.LongSummaryStatistics;
import java.util.ResourceBundle;

public final class FitsTheHousing implements DesignCheck {
    private final double longestMm =
            Double.parseDouble(ResourceBundle.getBundle("lab").getString("longestMm"));

    @Override
    public void check(Design design, Results results) {
        LongSummaryStatistics xNm = design.polygonsByLayer().get("edge").get(0).stream()
                .mapToLong(Design.Point::xNm)
                .summaryStatistics();
        results.atMost("length", (xNm.getMax() - xNm.getMin()) / 1e6, longestMm, "mm", "shorten the feeds");
    }
}
