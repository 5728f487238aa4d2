package dev.coplanar.filter.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What one release offered and wrote. Users rely on it, so nothing in its folder is ever changed or made again. */
record Release(Path folder) {
    static List<Release> all() throws IOException {
        try (Stream<Path> folders = Files.list(Path.of("src/test/resources/releases"))) {
            return folders.sorted().map(Release::new).toList();
        }
    }

    /** Leaves today's list in {@code target/release}, from where the next release takes it. */
    void isKeptBy(String list, Collection<String> today) throws IOException {
        Files.write(Files.createDirectories(Path.of("target/release")).resolve(list), new TreeSet<>(today));
        assertThat(Files.readAllLines(folder.resolve(list)))
                .as("%s of %s", list, this)
                .isNotEmpty()
                .filteredOn(line -> !today.contains(line))
                .isEmpty();
    }

    @Override
    public String toString() {
        return "release " + folder.getFileName();
    }
}
