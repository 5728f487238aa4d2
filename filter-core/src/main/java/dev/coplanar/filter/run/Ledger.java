package dev.coplanar.filter.run;

import dev.coplanar.filter.cache.Codec;
import dev.coplanar.filter.cache.Store;
import dev.coplanar.filter.outcome.WrittenFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Which files of an output directory are ours. It lies in that directory, so that it lasts as long as they do, whatever
 * becomes of the cache.
 */
final class Ledger {

    static final String FOLDER = ".coplanar";

    /**
     * One set of files. Later versions must read this, so its shape is fixed.
     *
     * @param source what they were made from, as a path from the output directory
     * @param folder where they lie below the output directory
     * @param files while they are being replaced, both the old ones and the new
     */
    record Page(String source, String folder, List<WrittenFile> files) {}

    private final Store pages;

    Ledger(Path outputDirectory) {
        pages = new Store(outputDirectory.resolve(FOLDER), "written");
    }

    List<String> keys() throws IOException {
        return pages.keys();
    }

    /** A damaged page vouches for no file. */
    Optional<Page> page(String key) {
        try {
            Optional<byte[]> bytes = pages.get(key);
            return bytes.isEmpty() ? Optional.empty() : Optional.of(Codec.PLAIN.decode(Page.class, bytes.get()));
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    void put(String key, Page page) throws IOException {
        if (page.files().isEmpty()) {
            pages.remove(key);
        } else {
            pages.put(key, Codec.PLAIN.encode(page));
        }
    }
}
