package dev.coplanar.filter.support.loader;

import java.util.List;

/** The code that is running: Coplanar, its libraries, every extension beside it, and Java. */
public final class Build {

    // Java's own mathematics may differ in the last bit from one version or processor to the next.
    private static final String FINGERPRINT = ClassPathDigest.of(
            List.of(System.getProperty("java.vm.name"), Runtime.version().toString(), System.getProperty("os.arch")),
            Build.class.getClassLoader());

    private Build() {}

    /** Changes with any byte of it. No extension is loaded to find out. */
    public static String fingerprint() {
        return FINGERPRINT;
    }
}
