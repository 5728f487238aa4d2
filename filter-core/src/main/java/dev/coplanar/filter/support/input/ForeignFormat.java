package dev.coplanar.filter.support.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.stream.Stream;

/** What people hand over in place of a text file, known by its first bytes whatever its extension. */
enum ForeignFormat {
    ZIP("PK\3\4", "a workbook such as .xlsx or .ods, or another zip archive"),
    COMPOUND("\u00D0\u00CF\u0011\u00E0", "an .xls workbook, or another Office document"),
    GZIP("\u001F\u008B", "a gzip archive"),
    PDF("%PDF-", "a PDF document"),
    RICH_TEXT("{\\rtf", "a rich-text document"),
    LFS_POINTER("version https://git-lfs.", "a Git LFS pointer whose content was never pulled");

    private static final int LONGEST_START = 32;

    final String noun;
    private final String start;

    ForeignFormat(String start, String noun) {
        this.start = start;
        this.noun = noun;
    }

    static Optional<ForeignFormat> of(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, LONGEST_START), ISO_8859_1);
        return Stream.of(values())
                .filter(format -> head.startsWith(format.start))
                .findFirst();
    }
}
