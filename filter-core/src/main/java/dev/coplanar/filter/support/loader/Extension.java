package dev.coplanar.filter.support.loader;

import java.io.IOException;
import java.io.UncheckedIOException;

/** One loaded provider. Every call goes through here, so that a failure bears its name. */
public final class Extension<T> {

    @FunctionalInterface
    public interface Call<T, R> {
        R on(T provider) throws IOException;
    }

    private final T provider;
    private final boolean builtIn;

    Extension(T provider, boolean builtIn) {
        this.provider = provider;
        this.builtIn = builtIn;
    }

    public String name() {
        return provider.getClass().getName();
    }

    public boolean isBuiltIn() {
        return builtIn;
    }

    /** What the provider gives is its code too, so the call should copy it. */
    public <R> R call(Call<T, R> call) {
        if (builtIn) {
            // What it throws is a fault of the spec or a defect of ours, and is reported as that.
            try {
                return call.on(provider);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        try {
            return call.on(provider);
        } catch (ExtensionException | OutOfMemoryError e) {
            throw e;
        } catch (Exception | Error e) {
            throw new ExtensionException(this + " failed (" + e + ")", e);
        }
    }

    /** The exception for a broken contract, whose cause reads on from the extension's name. */
    public ExtensionException fault(String cause) {
        return new ExtensionException(this + " " + cause, null);
    }

    @Override
    public String toString() {
        return builtIn ? "Coplanar itself" : "the extension " + name();
    }
}
