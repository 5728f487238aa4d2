package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.output.fabrication.BoardFile;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputsTest {
    private static final SpecFile SPEC = new SpecFile("a", Path.of("a.yaml"));
    private static final String COPPER = BoardFile.TOP_COPPER.path();
    private static final String DRILL = BoardFile.DRILL.path();

    @TempDir
    Path root;

    @BeforeEach
    void writeAFencedBoard() throws IOException {
        new Outputs(root).design(SPEC).replace(Map.of(COPPER, new byte[] {1}, DRILL, new byte[] {1}));
    }

    @Test
    void theDrillFileGoesWithTheFence() throws IOException {
        new Outputs(root).design(SPEC).replace(Map.of(COPPER, new byte[] {2}));

        assertThat(root.resolve("a").resolve(COPPER)).hasBinaryContent(new byte[] {2});
        assertThat(root.resolve("a").resolve(DRILL)).doesNotExist();
    }

    @Test
    void theFolderOfLayersGoesWithItsLastFile() throws IOException {
        new Outputs(root).design(SPEC).replace(Map.of());

        assertThat(root.resolve("a")).doesNotExist();
    }

    @Test
    void aUsersFileAmongTheLayersStays() throws IOException {
        Path order = Files.writeString(root.resolve("a/gerber/order.txt"), "keep");

        new Outputs(root).design(SPEC).replace(Map.of());

        assertThat(order.getParent().toFile().list()).containsExactly("order.txt");
    }
}
