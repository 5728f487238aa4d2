package dev.coplanar.filter.run;

import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.run.folder.OutputFolders;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.support.loader.Build;
import dev.coplanar.filter.support.store.Codec;
import dev.coplanar.filter.support.store.Input;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.store.Store;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** What earlier runs into the same output directory found, for as long as nothing that it rests on has changed. */
final class OutcomeCache {

    /** An earlier outcome that still holds, or else why there is none. With no cache, neither. */
    record Lookup(Optional<Outcome> outcome, Optional<String> whyNot) {
        static final Lookup NO_CACHE = new Lookup(Optional.empty(), Optional.empty());

        private static Lookup stale(String reason) {
            return new Lookup(Optional.empty(), Optional.of(reason));
        }
    }

    /** The outcome stays encoded until the build is known to be the one that gave it its shape. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Entry(String build, List<String> parameters, List<Input> inputs, byte[] outcome) {}

    private record Run(String build, Path repository, Roster roster) {}

    private record RunFiles(String run, Map<String, byte[]> files) {}

    private static final String KIND = "outcome";
    private static final String DAMAGED = "its entry in the cache is damaged";
    private static final Duration KEPT_UNUSED = Duration.ofDays(30);

    private final Settings settings;
    private final Outputs outputs;
    private final Log log;
    private final Optional<Store> store;
    private boolean pruned;
    private boolean unwritable;

    OutcomeCache(Settings settings, Log log) {
        this.settings = settings;
        this.outputs = new Outputs(settings.outputDirectory);
        this.log = log;
        this.store = settings.cacheDirectory.map(directory -> new Store(directory, KIND));
    }

    Lookup find(SpecFile spec) {
        if (store.isEmpty()) {
            return Lookup.NO_CACHE;
        }
        try {
            String key = key(spec.name(), spec.path());
            Optional<byte[]> stored = store.get().get(key);
            if (stored.isEmpty()) {
                return Lookup.stale("the cache has no earlier result");
            }
            Entry entry = Codec.PLAIN.decode(Entry.class, stored.get());
            Optional<String> change = change(entry);
            if (change.isPresent()) {
                return Lookup.stale(change.get());
            }
            Outcome outcome = Codec.PLAIN.decode(Outcome.class, entry.outcome());
            if (!outcome.name().equals(spec.name())) {
                // Its name is where the zip that gets deployed is looked for.
                return Lookup.stale(DAMAGED);
            }
            Optional<String> flaw = outputs.design(spec).flaw(outcome.files());
            if (flaw.isPresent()) {
                return Lookup.stale(flaw.get());
            }
            store.get().markUsed(key);
            return new Lookup(Optional.of(outcome), Optional.empty());
        } catch (IOException | RuntimeException e) {
            return Lookup.stale(DAMAGED);
        }
    }

    void keep(SpecFile spec, List<Input> inputs, Outcome outcome) {
        if (store.isPresent()) {
            put(
                    key(spec.name(), spec.path()),
                    new Entry(Build.fingerprint(), parameters(), inputs, Codec.PLAIN.encode(outcome)));
        }
    }

    /** The files about a whole run. Rendering them takes longer than all the rest of an unchanged build. */
    Map<String, byte[]> runFiles(Roster roster, Supplier<Map<String, byte[]>> render) {
        if (store.isEmpty()) {
            return render.get();
        }
        String key = key("/" + settings.execution().id(), settings.specDirectory);
        String run = Sha256.of(Codec.PLAIN.encode(new Run(Build.fingerprint(), settings.repositoryDirectory, roster)));
        try {
            Optional<byte[]> stored = store.get().get(key);
            if (stored.isPresent()) {
                RunFiles earlier = Codec.PLAIN.decode(RunFiles.class, stored.get());
                if (earlier.run().equals(run)
                        && earlier.files().keySet().stream().allMatch(OutputFolders::isRunFile)) {
                    return earlier.files();
                }
            }
        } catch (IOException damaged) {
            // They are rendered again.
        }
        Map<String, byte[]> files = render.get();
        put(key, new RunFiles(run, files));
        return files;
    }

    private Optional<String> change(Entry entry) {
        if (!entry.build().equals(Build.fingerprint())) {
            return Optional.of("the plugin, its dependencies or Java changed");
        }
        List<String> changed = new ArrayList<>(parameters());
        changed.removeAll(entry.parameters());
        if (!changed.isEmpty()) {
            return Optional.of(String.join(" and ", changed));
        }
        for (Input input : entry.inputs()) {
            if (!input.unchanged()) {
                return Optional.of(input.change());
            }
        }
        return Optional.empty();
    }

    /** Those that change a spec's files, each worded as the reason for a rebuild. */
    private List<String> parameters() {
        return List.of(
                "openEms is now " + settings.openEms,
                "failOnMarginal is now " + settings.failOnMarginal,
                "attach is now " + settings.zips,
                "outputTimestamp is now " + settings.timestamp);
    }

    /** With the paths both as given, which is how log lines hold them, and in full. */
    private String key(String name, Path source) {
        Path output = settings.outputDirectory;
        return Store.key(
                name,
                PathText.of(source),
                PathText.of(source.toAbsolutePath()),
                PathText.of(output),
                PathText.of(output.toAbsolutePath()));
    }

    private void put(String key, Record entry) {
        Store entries = store.orElseThrow();
        try {
            entries.put(key, Codec.PLAIN.encode(entry));
            if (!pruned) {
                pruned = true;
                entries.prune(KEPT_UNUSED);
                new Store(entries.directory(), DesignCache.KIND).prune(KEPT_UNUSED);
            }
        } catch (IOException e) {
            if (!unwritable) {
                unwritable = true;
                log.warning("the cache in " + entries.directory() + " cannot be written (" + Outputs.describe(e)
                        + "), so the next build repeats this one's work; correct cacheDirectory");
            }
        }
    }
}
