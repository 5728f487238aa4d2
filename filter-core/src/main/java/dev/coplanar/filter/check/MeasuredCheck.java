package dev.coplanar.filter.check;

import dev.coplanar.filter.spec.MeasurementRequest;
import java.util.Optional;

/**
 * One limit, judged on a measured filter.
 *
 * @param onFile its value is not a number if the file has no readings over the limit's band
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

    /** A file does not say how well its analyser was calibrated, unless it shows gain. */
    @Override
    public double error() {
        return onFile.error();
    }

    @Override
    public boolean hasError() {
        return error() > 0;
    }

    @Override
    public Optional<ResponseCheck> inBand() {
        return Optional.of(onFile);
    }

    @Override
    public Optional<String> advice() {
        return onFile.advice();
    }

    @Override
    public Optional<String> distrust() {
        return onFile.distrust();
    }
}
