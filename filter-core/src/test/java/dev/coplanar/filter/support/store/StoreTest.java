package dev.coplanar.filter.support.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.Arrays;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
    private static final String KEY = Store.key("a");
    private static final String OTHER = Store.key("b");

    @TempDir
    Path root;

    @Test
    void anyChangedByteAndAnyShorterFileIsDamage() throws IOException {
        Store store = new Store(root, "kind");
        store.put(KEY, new byte[] {1, 2, 3});
        assertThat(store.get(KEY)).get().isEqualTo(new byte[] {1, 2, 3});
        assertThat(store.get(OTHER)).isEmpty();
        byte[] whole = Files.readAllBytes(file(KEY));

        for (int place = 0; place < whole.length; place++) {
            byte[] changed = whole.clone();
            changed[place] ^= 1;
            Files.write(file(KEY), changed);
            assertThatIOException().isThrownBy(() -> store.get(KEY));
            Files.write(file(KEY), Arrays.copyOf(whole, place));
            assertThatIOException().isThrownBy(() -> store.get(KEY));
        }
    }

    @Test
    void anEntryUnderAnotherNameIsDamage() throws IOException {
        Store store = new Store(root, "kind");
        store.put(KEY, new byte[] {1});
        Files.move(file(KEY), file(OTHER));

        assertThatIOException().isThrownBy(() -> store.get(OTHER));
    }

    @Test
    void pruningTakesOnlyOurFilesThatAreOutOfUse() throws IOException {
        Store store = new Store(root, "kind");
        store.put(KEY, new byte[] {1});
        store.put(OTHER, new byte[] {2});
        Path mine = Files.writeString(root.resolve("mine.kind"), "keep");
        Path partial = Files.writeString(root.resolve(".coplanar-" + UUID.randomUUID() + ".partial"), "");
        for (Path old : new Path[] {file(KEY), file(OTHER), mine, partial}) {
            Files.setLastModifiedTime(old, FileTime.fromMillis(1000));
        }
        store.markUsed(KEY);

        store.prune(Duration.ofDays(1));

        assertThat(root.toFile().list()).containsExactlyInAnyOrder(KEY + ".kind", "mine.kind");
    }

    private Path file(String key) {
        return root.resolve(key + ".kind");
    }
}
