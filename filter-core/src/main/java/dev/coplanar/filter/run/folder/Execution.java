package dev.coplanar.filter.run.folder;

import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.support.store.Codec;
import dev.coplanar.filter.support.store.RealPath;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;

/**
 * One of the executions of a build, of which several may share an output directory.
 *
 * @param id the same in every build, and no other execution's
 * @param rosters one map for the whole build: by output directory, then by id. It holds only the JDK's own types,
 *     because Maven may load the plugin anew for each module
 */
public record Execution(String id, ConcurrentMap<String, Map<String, byte[]>> rosters) {

    /** With no others in its build. */
    public static Execution alone(String id) {
        return new Execution(id, new ConcurrentHashMap<>());
    }

    /** What to synchronize on, so that modules that are built at once take turns in the directory. */
    public Object turnAt(Path outputDirectory) {
        return of(outputDirectory);
    }

    /** What the build's other executions have put into the directory so far. */
    public Roster others(Path outputDirectory) throws IOException {
        Roster all = Roster.EMPTY;
        for (Map.Entry<String, byte[]> other : of(outputDirectory).entrySet()) {
            if (!other.getKey().equals(id)) {
                try {
                    all = all.and(Codec.PLAIN.decode(Roster.class, other.getValue()));
                } catch (IOException e) {
                    throw new IOException(other.getKey() + " writes there with another version of Coplanar", e);
                }
            }
        }
        return all;
    }

    public void tell(Path outputDirectory, Roster roster) {
        of(outputDirectory).put(id, Codec.PLAIN.encode(roster));
    }

    private Map<String, byte[]> of(Path outputDirectory) {
        return rosters.computeIfAbsent(PathText.of(RealPath.of(outputDirectory)), first -> new LinkedHashMap<>());
    }
}
