package dev.coplanar.filter.support.input;

import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.store.InputFiles;
import dev.coplanar.filter.support.text.PathText;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.text.Normalizer.Form;
import java.util.List;

/** A value that names a file, from the folder of the file that holds the value. */
public final class FileName {

    private FileName() {}

    /** With forward slashes, because a spec written on Windows must build elsewhere too. */
    public static String existing(Path specFile, String text) throws Refusal {
        if (text.chars().anyMatch(Character::isISOControl)) {
            throw new Refusal(
                    "holds a control character, which is what a backslash makes between double quotes",
                    "write the path with forward slashes");
        }
        String typed = text.replace('\\', '/');
        try {
            // An accent may be a letter's own, or stand apart as it does in the names that macOS gives.
            for (String name :
                    List.of(typed, Normalizer.normalize(typed, Form.NFC), Normalizer.normalize(typed, Form.NFD))) {
                if (InputFiles.isFile(specFile.resolveSibling(PathText.parse(name)))) {
                    return name;
                }
            }
        } catch (InvalidPathException e) {
            throw new Refusal("is not a path on this system", "rename the file");
        }
        throw new Refusal("is not a file", "give its path from this file's own folder, in the right letter case");
    }
}
