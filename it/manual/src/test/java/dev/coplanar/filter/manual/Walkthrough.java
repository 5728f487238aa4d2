package dev.coplanar.filter.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.benchmark.MavenProject;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Follows a page from top to bottom with a real Maven, as its reader would. */
final class Walkthrough {
    /** For a build that the page does not ask for, which must not leave the page's own builds up to date. */
    private static final String OWN_CACHE = "-Dfilter.cacheDirectory=target/every-spec-cache";

    private final String pom;

    /** Makes a project as the start page does. */
    Walkthrough() throws IOException, InterruptedException {
        MavenProject.installPlugin();
        MavenProject started = MavenProject.empty("started");
        Block init = Page.named("start").blocks().stream()
                .filter(block -> block.kind().equals("sh"))
                .findFirst()
                .orElseThrow();
        runCommands(started, init, Optional.empty());
        pom = Files.readString(started.directory().resolve("pom.xml"));
    }

    /** @param everySpec whether to build also the specs that have no command below them */
    void follow(Page page, boolean everySpec) throws IOException, InterruptedException {
        MavenProject project = MavenProject.empty(page.toString());
        Files.writeString(project.directory().resolve("pom.xml"), pom);
        SpecFolder specs = new SpecFolder(project.directory());
        List<Block> blocks = page.blocks();
        for (int i = 0; i < blocks.size(); i++) {
            Block block = blocks.get(i);
            Optional<Block> next = blocks.stream().skip(i + 1L).findFirst();
            Optional<Block> shown = next.filter(log -> log.kind().equals("text"));
            specs.reach(block);
            if (block.kind().equals("sh")) {
                runCommands(project, block, shown);
            } else if (block.isInput()) {
                Path spec = specs.type(block);
                boolean builtNext = next.filter(
                                command -> command.kind().equals("sh") && command.section() == block.section())
                        .isPresent();
                if (everySpec && !block.continued() && !builtNext) {
                    Path name = project.directory().resolve(Checkout.SPECS).relativize(spec);
                    run(
                            project,
                            new MavenCommand(List.of("generate-sources", "-Dfilter.includes=" + name, OWN_CACHE)),
                            block,
                            shown);
                }
            }
        }
    }

    private static void runCommands(MavenProject project, Block block, Optional<Block> shown)
            throws IOException, InterruptedException {
        List<MavenCommand> commands = MavenCommand.in(block.text()).toList();
        assertThat(commands)
                .as("the commands of %s", block)
                .hasSameSizeAs(block.text().lines().toList());
        for (MavenCommand command : commands) {
            run(project, command, block, shown);
        }
    }

    private static void run(MavenProject project, MavenCommand command, Block block, Optional<Block> shown)
            throws IOException, InterruptedException {
        Path file = project.directory().resolve(block.place().replace(':', '-') + ".log");
        ProcessBuilder maven = project.maven(command.arguments()).redirectOutput(file.toFile());
        // These builds are too short for the optimising compiler to pay back.
        maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
        int status = maven.start().waitFor();
        String log = new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .replace(project.directory().toRealPath() + File.separator, "")
                .replace(File.separatorChar, '/');
        assertThat(status != 0)
                .as("whether `%s` of %s fails; it printed%n%s", command, block, log)
                .isEqualTo(shown.filter(lines -> lines.text().contains("BUILD FAILURE"))
                        .isPresent());
        shown.ifPresent(lines -> assertThat(log.replaceAll("(?m)^\\[[A-Z]+] ", ""))
                .as("the log that %s shows", lines)
                .containsPattern(pattern(lines.text())));
    }

    /** Whole lines, one after the other, but for those that {@code ...} leaves out. The page may wrap one. */
    private static Pattern pattern(String shown) {
        return Pattern.compile(
                shown.replaceAll("\\n +", " ")
                        .lines()
                        .map(line -> line.equals("...") ? "(?s:.*?)" : "^" + Pattern.quote(line) + "\\R")
                        .collect(Collectors.joining()),
                Pattern.MULTILINE);
    }
}
