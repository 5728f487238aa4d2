package example;

import dev.coplanar.filter.Filters;
import dev.coplanar.filter.Request;
import dev.coplanar.filter.Result;
import java.nio.file.Path;

public final class DesignFilters {
    public static void main(String[] arguments) {
        Result result = Filters.generate(
                Request.of(Path.of("specs"), Path.of("target/filters")).withCacheDirectory(Path.of("target/cache")));
        for (Result.Spec spec : result.specs()) {
            System.out.println(spec.name() + (spec.passed() ? " passes" : " fails"));
            spec.errors().forEach(System.out::println);
            spec.warnings().forEach(System.out::println);
            for (Result.Check check : spec.checks()) {
                System.out.println(check.name() + " is " + check.value() + " " + check.unit());
            }
        }
        System.exit(result.failure().isPresent() ? 1 : 0);
    }
}
