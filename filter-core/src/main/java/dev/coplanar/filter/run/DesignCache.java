package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.Designer;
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
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.loader.Build;
import dev.coplanar.filter.support.store.Codec;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.store.Store;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Solves only what no earlier run has. Its keys hold no limit, line number or folder, so that any spec and any checkout
 * can share an entry.
 */
record DesignCache(Optional<Path> directory, Consumer<String> log) implements Workbench {

    static final String KIND = "design";

    /**
     * Limits reach a design only through these bands and through the order, which the spec holds as it was chosen.
     *
     * @param spec is encoded without its limits
     */
    private record Key(String build, FilterSpec spec, Band band, Optional<Band> passband, double highestJudgedHz) {}

    /** With a key in place of a file and a line, which may have moved. */
    private record Warning(String key, String cause, String remedy) {
        static Warning of(Fault fault) {
            return new Warning(fault.key().orElseThrow(), fault.cause(), fault.remedy());
        }

        Fault in(FilterSpec spec) {
            return spec.source().fault(key, cause, remedy);
        }
    }

    private record VariantKey(String build, Circuit circuit, Resolution resolution, Band band) {}

    @Override
    public void progress(String step) {
        log.accept(step);
    }

    FilterDesign design(FilterSpec spec) {
        return design(spec, log);
    }

    @Override
    public FilterDesign trial(FilterSpec spec) {
        return design(spec, step -> {});
    }

    private FilterDesign design(FilterSpec spec, Consumer<String> progress) {
        if (directory.isEmpty()) {
            return Designer.design(spec, progress);
        }
        String key = key(spec);
        Optional<FilterDesign> stored = find(key, FilterDesign.class, codec(spec));
        stored.ifPresent(design -> progress.accept("the cache has this design solved, so it is only judged"));
        return stored.orElseGet(() -> kept(key, Designer.design(spec, progress), codec(spec)));
    }

    @Override
    public ChainModel solve(Circuit circuit, Resolution resolution, Band band) {
        Supplier<ChainModel> solve = () -> {
            progress("solving a variant of the design");
            return ChainSolver.afresh(circuit, resolution, band);
        };
        if (directory.isEmpty()) {
            return solve.get();
        }
        String key = Sha256.of(Codec.PLAIN.encode(new VariantKey(Build.fingerprint(), circuit, resolution, band)));
        return find(key, ChainModel.class, Codec.PLAIN).orElseGet(() -> kept(key, solve.get(), Codec.PLAIN));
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
        return Sha256.of(Codec.PLAIN
                .leavingOut(Source.class, spec.source())
                .leavingOut(Limits.class, spec.limits())
                .storing(Path.class, String.class, PathText::name, PathText::parse)
                .encode(new Key(
                        Build.fingerprint(),
                        spec.withoutTolerances(),
                        spec.band(),
                        spec.passband(),
                        spec.highestJudgedHz())));
    }

    private static Codec codec(FilterSpec spec) {
        return Codec.PLAIN
                .leavingOut(FilterSpec.class, spec)
                .storing(Response.class, ChainResponse.class, ChainResponse.class::cast, response -> response)
                .storing(Fault.class, Warning.class, Warning::of, warning -> warning.in(spec));
    }
}
