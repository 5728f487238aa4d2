package dev.coplanar.filter.benchmark;

import static dev.coplanar.filter.benchmark.MavenProject.gap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.run.OutputTree;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** Kills builds that are moving a project from one state to another, and compares the next build with a fresh one. */
class KillBenchmark {
    private static final int KILLS = 20;
    private static final long SEED = 6;

    /** A kill follows one of a spec's log lines, so that it does not fall in Maven's own start. */
    private static final int MOST_LINES = 16;

    private static final int MOST_DELAY_MS = 60;

    /** Between them sizes change, limits change, a check fails, and specs and a file of each spec come and go. */
    private static final List<State> STATES = List.of(
            new State(false, Map.of("a", gap(100, 3), "b", gap(110, 3), "c", gap(120, 3), "d/e", gap(130, 3))),
            new State(true, Map.of("a", gap(140, 3), "b", gap(110, 60), "c", gap(150, 3), "f", gap(160, 3))),
            new State(false, Map.of("a", gap(100, 60), "b", gap(170, 3), "d/e", gap(180, 3), "f", gap(120, 3))));

    private record State(boolean openEms, Map<String, String> specs) {
        /** Gives the options of its build. */
        String[] enter(MavenProject project) throws IOException {
            MavenProject.delete(project.specs());
            Files.createDirectories(project.specs().resolve("d"));
            for (Map.Entry<String, String> spec : specs.entrySet()) {
                Files.writeString(project.specs().resolve(spec.getKey() + ".yaml"), spec.getValue());
            }
            return new String[] {"-Dfilter.openEms=" + openEms, "-Dfilter.failOnViolation=false"};
        }
    }

    private record Built(Map<String, String> files, List<String> checks) {
        static Built of(MavenProject project, State state) throws IOException, InterruptedException {
            project.seconds(state.enter(project));
            return new Built(
                    OutputTree.of(project.target().resolve("filters")),
                    project.log()
                            .lines()
                            .filter(line -> line.contains(": pass ") || line.contains(": FAIL "))
                            .toList());
        }
    }

    private final Random random = new Random(SEED);

    @Test
    void aKilledBuildLeavesNothingThatTheNextTrustsWrongly() throws IOException, InterruptedException {
        MavenProject project = MavenProject.named("killed");
        List<Built> fresh = new ArrayList<>();
        for (State state : STATES) {
            MavenProject.delete(project.target());
            fresh.add(Built.of(project, state));
        }
        int state = STATES.size() - 1;
        int kills = 0;
        int mixed = 0;
        for (int round = 0; kills < KILLS; round++) {
            assertThat(round).as("rounds, most of which must end in a kill").isLessThan(2 * KILLS);
            int before = state;
            int target = (state + 1 + random.nextInt(STATES.size() - 1)) % STATES.size();
            if (random.nextInt(3) == 0) {
                MavenProject.delete(project.target().resolve("filter-cache"));
            }
            if (kill(project.build(STATES.get(target).enter(project)))) {
                kills++;
                Map<String, String> left = OutputTree.of(project.target().resolve("filters"));
                if (!left.equals(fresh.get(before).files())
                        && !left.equals(fresh.get(target).files())) {
                    mixed++;
                }
                assertOnlyOf(fresh.get(target).files(), left, round);
            }
            state = random.nextInt(STATES.size());
            assertThat(Built.of(project, STATES.get(state)))
                    .as("round %d", round)
                    .isEqualTo(fresh.get(state));
        }

        ManualTable table = new ManualTable("kills", "figure", "builds");
        table.row("Killed", String.valueOf(kills));
        table.row("Of those, leaving the outputs between two states", String.valueOf(mixed));
        table.row("Leaving only files that the killed build would have written", String.valueOf(kills));
        table.row("Next builds with exactly the files and checks of a fresh one", String.valueOf(kills));
        table.write();
        assertThat(mixed).isGreaterThanOrEqualTo(KILLS / 2);
    }

    /** No file is of an earlier state, and a folder that has its design.json has all the rest. */
    private static void assertOnlyOf(Map<String, String> wanted, Map<String, String> left, int round) {
        Map<String, String> files = new TreeMap<>(left);
        files.entrySet()
                .removeIf(file ->
                        file.getKey().contains(".coplanar") || file.getValue().equals("folder"));
        assertThat(wanted.entrySet()).as("round %d", round).containsAll(files.entrySet());
        for (String path : wanted.keySet()) {
            if (left.containsKey(path.replaceFirst("(gerber/)?[^/]*$", "design.json"))) {
                assertThat(left).as("round %d", round).containsKey(path);
            }
        }
    }

    /** False if the goal ended first. */
    private boolean kill(ProcessBuilder build) throws IOException, InterruptedException {
        int lines = 1 + random.nextInt(MOST_LINES);
        int delayMs = random.nextInt(MOST_DELAY_MS);
        Process maven = build.start();
        try (BufferedReader log = maven.inputReader()) {
            for (String line = log.readLine(); line != null; line = log.readLine()) {
                if (line.matches(".*\\] [a-f/]+: .*") && --lines == 0) {
                    break;
                }
            }
            Thread.sleep(delayMs);
            // By handle, which leaves the log open to be read.
            maven.descendants().forEach(ProcessHandle::destroyForcibly);
            maven.toHandle().destroyForcibly();
            maven.waitFor();
            return lines == 0 && log.lines().noneMatch(line -> line.contains("all specs are listed"));
        }
    }
}
