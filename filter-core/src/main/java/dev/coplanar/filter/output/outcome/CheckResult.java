package dev.coplanar.filter.output.outcome;

import java.nio.file.Path;
import java.util.Optional;

/**
 * One limit or design rule, judged. Its figures are in {@code unit}, and need not be finite.
 *
 * @param file where the limit is set
 * @param marginal whether a finer solve could turn the result
 * @param finding follows the name, such as "is 3.50 dB and must be ≤ 3.00 dB"; holds no path
 * @param advice for a failure, its largest cause and what would cure it
 */
public record CheckResult(
        String name,
        Path file,
        int line,
        String unit,
        double limit,
        double value,
        double error,
        double margin,
        boolean passes,
        boolean marginal,
        String finding,
        Optional<String> advice) {}
