package dev.coplanar.filter.run;

import dev.coplanar.filter.cache.Codec;
import dev.coplanar.filter.cache.Store;
import dev.coplanar.filter.outcome.WrittenFile;
import dev.coplanar.filter.text.PathText;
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
    record Page(String source, String folder, List<WrittenFile> files) {
        /** Its checksum finds accidents, but anyone can compute one. */
        private boolean isSound() {
            return PathText.isPath(source)
                    && (folder.isEmpty() || Confinement.leadsDown(folder))
                    && files.stream().map(WrittenFile::path).allMatch(Confinement::leadsDown);
        }
    }

    private final Store pages;
    private final Confinement outputs;

    Ledger(Path outputDirectory) {
        pages = new Store(outputDirectory.resolve(FOLDER), "written");
        outputs = new Confinement(outputDirectory);
    }

    List<String> keys() throws IOException {
        outputs.requireNoLink(pages.directory());
        return pages.keys();
    }

    /** A damaged page vouches for no file. */
    Optional<Page> page(String key) {
        try {
            Optional<byte[]> bytes = pages.get(key);
            if (bytes.isEmpty()) {
                return Optional.empty();
            }
            Page page = Codec.PLAIN.decode(Page.class, bytes.get());
            return Optional.of(page).filter(Page::isSound);
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    void put(String key, Page page) throws IOException {
        outputs.requireNoLink(pages.directory());
        if (page.files().isEmpty()) {
            pages.remove(key);
        } else {
            pages.put(key, Codec.PLAIN.encode(page));
        }
    }
}
