package dev.coplanar.filter.output;

import dev.coplanar.filter.extension.Design;
import dev.coplanar.filter.extension.Exporter;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.support.loader.Extension;
import dev.coplanar.filter.support.loader.Extensions;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Gathers the files of added exporters, and keeps them to names of their own in the spec's folder. */
final class Exports {
    /** No folder, which could be another spec's, and nothing that some file system or locale reads differently. */
    private static final Pattern PLAIN_NAME = Pattern.compile("\\w([\\w .+()-]{0,126}[\\w)])?");

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private Exports() {}

    static SortedMap<String, byte[]> of(Design design, Extensions extensions) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        Map<String, Extension<Exporter>> owners = new HashMap<>();
        for (Extension<Exporter> extension : extensions.exporters()) {
            SortedMap<String, byte[]> given = extension.call(exporter -> copy(exporter.export(design), extension));
            given.keySet().forEach(name -> claim(name, extension, owners));
            files.putAll(given);
        }
        return files;
    }

    private static SortedMap<String, byte[]> copy(Map<String, byte[]> files, Extension<Exporter> extension) {
        if (files == null) {
            throw extension.fault("gives null in place of its files");
        }
        SortedMap<String, byte[]> copy = new TreeMap<>();
        files.forEach((name, bytes) -> copy.put(name, bytes.clone()));
        return copy;
    }

    private static void claim(String name, Extension<Exporter> extension, Map<String, Extension<Exporter>> owners) {
        String gives = "gives the file `" + name + "`, ";
        if (!PLAIN_NAME.matcher(name).matches() || WINDOWS_DEVICE.matcher(name).matches()) {
            throw extension.fault(gives + "which is not a plain name in the spec's folder, such as `mask.cif`");
        }
        String folded = name.toLowerCase(Locale.ROOT);
        if (OutputNames.RESERVED.contains(folded)) {
            throw extension.fault(gives + "whose name is that of one of Coplanar's own");
        }
        Extension<Exporter> earlier = owners.put(folded, extension);
        if (earlier != null) {
            throw extension.fault(gives + "whose name " + earlier + " gave before");
        }
    }
}
