package dev.coplanar.filter;

import dev.coplanar.filter.run.Settings;
import java.nio.file.Path;

/** What {@link Filters} is to do. Immutable. */
public final class Request {
    private final Settings settings;

    private Request(Settings settings) {
        this.settings = settings;
    }

    /**
     * Asks for every spec below one directory, each into its own folder of another.
     *
     * @param specDirectory holds {@code *.yaml} and {@code *.yml}, at any depth; finding none is a failure
     * @param outputDirectory is made if it does not exist
     * @return a request with no cache
     */
    public static Request of(Path specDirectory, Path outputDirectory) {
        return new Request(Settings.of(specDirectory, outputDirectory));
    }

    /**
     * Keeps results, so that later runs repeat no work.
     *
     * @param cacheDirectory runs may share it
     * @return a copy with that cache
     */
    public Request withCacheDirectory(Path cacheDirectory) {
        return new Request(settings.withCacheDirectory(cacheDirectory));
    }

    /**
     * Sets how many threads a solve may use. The default is one for each core, as far as the heap allows.
     *
     * @param threads 1 or more
     * @return a copy with that many
     * @throws IllegalArgumentException if it is less than 1
     */
    public Request withThreads(int threads) {
        return new Request(settings.withThreads(threads));
    }

    /**
     * Sets whether a marginal check, whose error exceeds its margin, fails like a broken limit. By default it is only
     * flagged.
     *
     * @param failOnMarginal true to fail it
     * @return a copy with that setting
     */
    public Request withFailOnMarginal(boolean failOnMarginal) {
        return new Request(settings.withFailOnMarginal(failOnMarginal));
    }

    Settings settings() {
        return settings;
    }
}
