package dev.coplanar.filter.analysis.verdict;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.Uncertainty;
import dev.coplanar.filter.spec.MeasurementRequest;
import java.util.Optional;

/**
 * One limit, judged on a measured filter.
 *
 * @param onFile its value is not a number if the file does not cover the limit's band
 */
public record MeasuredCheck(MeasurementRequest request, ResponseCheck onFile) implements Check {
    @Override
    public String name() {
        return request.key() + "." + onFile.name();
    }

    @Override
    public String specKey() {
        return onFile.specKey();
    }

    @Override
    public String unit() {
        return onFile.unit();
    }

    @Override
    public Bound bound() {
        return onFile.bound();
    }

    @Override
    public double limit() {
        return onFile.limit();
    }

    @Override
    public double value() {
        return onFile.value();
    }

    @Override
    public Uncertainty uncertainty() {
        return onFile.uncertainty();
    }

    @Override
    public Optional<ResponseCheck> inBand() {
        return Optional.of(onFile);
    }

    @Override
    public Optional<String> cure() {
        return onFile.cure();
    }
}
