package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.ChainSolver;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.search.Search;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.loader.Build;
import dev.coplanar.filter.support.store.Codec;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.store.Store;
import dev.coplanar.filter.support.text.PathText;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Solves only what no earlier run has. Its keys hold no line number or folder, so that any spec and any checkout can
 * share an entry. Only a search's key holds limits.
 */
final class DesignCache implements Workbench {
    static final String KIND = "design";

    private static final long TELLING_INTERVAL_NS = 5_000_000_000L;

    private final Optional<Path> directory;
    private final Consumer<String> log;

    /** A search and the verdict on its winner solve the same variants. */
    private final Map<VariantKey, ChainModel> variants = new ConcurrentHashMap<>();

    private long toldNs = System.nanoTime() - TELLING_INTERVAL_NS;

    /**
     * Limits reach a design only through these bands and through the order, which the spec holds as it was chosen.
     *
     * @param spec is encoded without its limits
     */
    private record Key(String build, FilterSpec spec, Band band, Optional<Band> passband, double highestJudgedHz) {}

    /** Limits and tolerances are a search's inputs. */
    private record SearchKey(String build, FilterSpec spec) {}

    /** With a key in place of a file and a line, which may have moved. */
    private record Warning(String key, String cause, String remedy) {
        static Warning of(Fault fault) {
            return new Warning(fault.key().orElseThrow(), fault.cause(), fault.remedy());
        }

        Fault in(FilterSpec spec) {
            return spec.source().fault(key, cause, remedy);
        }
    }

    private record Chosen(Optional<IdealFilter> ideal) {}

    private record VariantKey(String build, Circuit circuit, Resolution resolution, Band band) {}

    DesignCache(Optional<Path> directory, Consumer<String> log) {
        this.directory = directory;
        this.log = log;
    }

    @Override
    public void progress(String step) {
        log.accept(step);
    }

    FilterDesign design(FilterSpec spec) {
        return design(spec, log, () -> Search.design(spec, this));
    }

    @Override
    public FilterDesign trial(FilterSpec spec) {
        return design(spec, step -> {}, () -> Workbench.super.trial(spec));
    }

    private FilterDesign design(FilterSpec spec, Consumer<String> progress, Supplier<FilterDesign> afresh) {
        if (directory.isEmpty()) {
            return afresh.get();
        }
        String key = key(spec);
        Optional<FilterDesign> stored = find(key, FilterDesign.class, codec(spec));
        stored.ifPresent(design -> progress.accept("the cache has this design solved, so it is only judged"));
        return stored.orElseGet(() -> kept(key, afresh.get(), codec(spec)));
    }

    @Override
    public ChainModel solve(Circuit circuit, Resolution resolution, Band band) {
        VariantKey variant = new VariantKey(directory.isEmpty() ? "" : Build.fingerprint(), circuit, resolution, band);
        ChainModel solved = Objects.requireNonNullElseGet(variants.get(variant), () -> solve(variant));
        variants.put(variant, solved);
        return solved;
    }

    private ChainModel solve(VariantKey variant) {
        Supplier<ChainModel> solve = () -> {
            tellOfVariants();
            return ChainSolver.afresh(variant.circuit, variant.resolution, variant.band);
        };
        if (directory.isEmpty()) {
            return solve.get();
        }
        String key = Sha256.of(Codec.PLAIN.encode(variant));
        return find(key, ChainModel.class, Codec.PLAIN).orElseGet(() -> kept(key, solve.get(), Codec.PLAIN));
    }

    /** A yield solves a dozen, most often within a second. */
    private synchronized void tellOfVariants() {
        long nowNs = System.nanoTime();
        if (nowNs - toldNs >= TELLING_INTERVAL_NS) {
            toldNs = nowNs;
            progress("solving a variant of the design");
        }
    }

    private <T extends Record> Optional<T> find(String key, Class<T> type, Codec codec) {
        try {
            Optional<byte[]> stored = store().get(key);
            if (stored.isPresent()) {
                store().markUsed(key);
                return Optional.of(codec.decode(type, stored.get()));
            }
        } catch (IOException damaged) {
            progress("solving again, because the design in the cache is damaged");
        }
        return Optional.empty();
    }

    private <T extends Record> T kept(String key, T solved, Codec codec) {
        try {
            store().put(key, codec.encode(solved));
        } catch (IOException e) {
            progress("the solve cannot be kept in the cache: " + Outputs.describe(e));
        }
        return solved;
    }

    private Store store() {
        return new Store(directory.orElseThrow(), KIND);
    }

    static String key(FilterSpec spec) {
        Codec codec = Codec.PLAIN
                .leavingOut(Source.class, spec.source())
                .storing(Path.class, String.class, PathText::name, PathText::parse);
        return Sha256.of(
                Search.isNeeded(spec)
                        ? codec.encode(new SearchKey(
                                Build.fingerprint(), spec.with(copy -> copy.tolerances = Search.tolerances(spec))))
                        : codec.leavingOut(Limits.class, spec.limits())
                                .encode(new Key(
                                        Build.fingerprint(),
                                        spec.withoutTolerances(),
                                        spec.band(),
                                        spec.passband(),
                                        spec.highestJudgedHz())));
    }

    /** Of a design's spec it stores only the response, which a search has chosen. */
    private static Codec codec(FilterSpec spec) {
        return Codec.PLAIN
                .storing(
                        FilterSpec.class,
                        Chosen.class,
                        own -> new Chosen(own.ideal()),
                        chosen -> spec.with(copy -> copy.ideal = chosen.ideal))
                .storing(Response.class, ChainResponse.class, ChainResponse.class::cast, response -> response)
                .storing(Fault.class, Warning.class, Warning::of, warning -> warning.in(spec));
    }
}
