package dev.coplanar.filter.input;

import dev.coplanar.filter.cache.InputFiles;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** A value that names a file, from the folder of the file that holds the value. */
public final class FileName {

    private FileName() {}

    /** With forward slashes, because a spec written on Windows must build elsewhere too. */
    public static String existing(Path specFile, String text) throws Refusal {
        String name = text.replace('\\', '/');
        try {
            if (InputFiles.isFile(specFile.resolveSibling(name))) {
                return name;
            }
        } catch (InvalidPathException e) {
            throw new Refusal("is not a path on this system", "rename the file, or set a UTF-8 locale");
        }
        throw new Refusal("is not a file", "give its path from this file's own folder, in the right letter case");
    }
}
