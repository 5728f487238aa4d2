package dev.coplanar.filter.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.yaml.snakeyaml.Yaml;

/** The specs of a reader who types in the examples of one page. */
final class SpecFolder {
    private static final String STARTER = Checkout.resource("/dev/coplanar/filter/spec/starter.yaml");
    private static final String STARTER_PATH = Checkout.SPECS + "filter.yaml";

    private final Path project;
    private Map<String, String> starterByKey = byTopLevelKey(STARTER);
    private int section;

    /** It begins with the starter spec, and the examples' measured files. */
    SpecFolder(Path project) throws IOException {
        this.project = project;
        write(STARTER_PATH, STARTER);
        for (Path measured : Checkout.examples(".s2p")) {
            write(Checkout.ROOT.relativize(measured).toString(), Checkout.text(measured));
        }
    }

    /** Undoes the changes to the starter spec, if the block is the first of its section. */
    void reach(Block block) throws IOException {
        if (block.section() != section) {
            section = block.section();
            starterByKey = byTopLevelKey(STARTER);
            write(STARTER_PATH, STARTER);
        }
    }

    /** Gives the file that the block wrote or changed. */
    Path type(Block block) throws IOException {
        if (block.file().isEmpty()) {
            starterByKey.putAll(byTopLevelKey(block.text()));
            return write(STARTER_PATH, String.join("", starterByKey.values()));
        }
        String path = block.file().get();
        Path example = Checkout.ROOT.resolve(path);
        if (!path.equals(STARTER_PATH) && !Files.exists(example)) {
            return write(path, block.text());
        }
        String real = path.equals(STARTER_PATH) ? STARTER : Checkout.text(example);
        assertThat(new Yaml().<Object>load(block.text()))
                .as("%s, which shows %s", block, path)
                .isEqualTo(new Yaml().load(real));
        return write(path, real);
    }

    /** As text and in order, so that messages name the lines that a reader would see. */
    private static Map<String, String> byTopLevelKey(String yaml) {
        Map<String, String> parts = new LinkedHashMap<>();
        for (String part : yaml.split("(?m)^(?=\\w+:)", -1)) {
            assertThat(parts.put(part.substring(0, part.indexOf(':')), part))
                    .as("an earlier key of the same name as%n%s", part)
                    .isNull();
        }
        return parts;
    }

    private Path write(String path, String text) throws IOException {
        Path file = project.resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
