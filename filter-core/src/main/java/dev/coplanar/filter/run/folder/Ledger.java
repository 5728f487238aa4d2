package dev.coplanar.filter.run.folder;

import dev.coplanar.filter.output.outcome.WrittenFile;
import dev.coplanar.filter.support.store.Codec;
import dev.coplanar.filter.support.store.Input;
import dev.coplanar.filter.support.store.Store;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * Which files of an output directory are ours. It lies in that directory, so that it lasts as long as they do, whatever
 * becomes of the cache.
 */
public final class Ledger {

    public static final String FOLDER = ".coplanar";

    /**
     * One set of files. Later versions must read this, so its shape is fixed.
     *
     * @param source what they were made from, as a path from the output directory
     * @param folder where they lie below the output directory
     * @param files while they are being replaced, both the old ones and the new
     */
    public record Page(String source, String folder, List<WrittenFile> files) {
        /** Its checksum finds accidents, but anyone can compute one. */
        private boolean isSound() {
            return PathText.isPath(source)
                    && (folder.isEmpty() || Confinement.leadsDown(folder))
                    && files.stream().map(WrittenFile::path).allMatch(Confinement::leadsDown);
        }
    }

    /**
     * What a set of files rests on.
     *
     * @param execution the id of the one that wrote them; empty if that is unknown or does not matter
     * @param inputs with paths from the output directory
     */
    public record Origin(String execution, List<Input> inputs) {
        public static final Origin UNKNOWN = new Origin("", List.of());

        public boolean isOfAnother(Execution than) {
            return !execution.isEmpty() && !execution.equals(than.id());
        }
    }

    /** Its shape is fixed too. The first release stored the page alone. */
    public record Entry(Page page, Origin origin) {}

    private final Store pages;
    private final Confinement outputs;

    public Ledger(Path outputDirectory) {
        pages = new Store(outputDirectory.resolve(FOLDER), "written");
        outputs = new Confinement(outputDirectory);
    }

    public List<String> keys() throws IOException {
        outputs.requireNoLink(pages.directory());
        return pages.keys();
    }

    /** A damaged page vouches for no file. */
    public Optional<Entry> entry(String key) {
        try {
            Optional<byte[]> bytes = pages.get(key);
            return bytes.isEmpty()
                    ? Optional.empty()
                    : Optional.of(decode(bytes.get())).filter(entry -> entry.page.isSound());
        } catch (IOException damaged) {
            return Optional.empty();
        }
    }

    private static Entry decode(byte[] bytes) throws IOException {
        try {
            return Codec.PLAIN.decode(Entry.class, bytes);
        } catch (IOException older) {
            return new Entry(Codec.PLAIN.decode(Page.class, bytes), Origin.UNKNOWN);
        }
    }

    public void put(String key, Page page, Origin origin) throws IOException {
        outputs.requireNoLink(pages.directory());
        if (page.files().isEmpty()) {
            pages.remove(key);
        } else {
            pages.put(key, Codec.PLAIN.encode(new Entry(page, origin)));
        }
    }
}
