package dev.coplanar.filter.support.loader;

import org.jspecify.annotations.Nullable;

/** An extension cannot be loaded, or has broken its contract. The message names it, as a clause with no full stop. */
public final class ExtensionException extends RuntimeException {
    public static final String REMEDY = "correct the extension, or take its jar out of the plugin's dependencies";

    private static final long serialVersionUID = 1L;

    ExtensionException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
