package dev.coplanar.filter.support.loader;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Coplanar's own version. The jar's manifest has it too, but Java does not read that on the module path. */
public final class ProductVersion {
    private ProductVersion() {}

    public static String read() {
        try (InputStream in = ProductVersion.class.getResourceAsStream("version.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
