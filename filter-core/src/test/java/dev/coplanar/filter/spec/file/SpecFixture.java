package dev.coplanar.filter.spec.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Writes small specs and reads them. */
public abstract class SpecFixture {

    static final String RESPONSE = "response: {order: 3, ripple: 0.2 dB, center: 10 GHz, bandwidth: 10 %}";
    static final String SUBSTRATE = "substrate: {material: alumina, thickness: 25 mil}";
    static final String METAL = "metal: {material: gold, thickness: 5 um}";
    public static final String DESIGNED = RESPONSE + "\n" + SUBSTRATE + "\n" + METAL + "\n";
    static final String DRAWN = """
            geometry: {gaps: [{type: simple, length: 0.1 mm}, {type: simple, length: 0.1 mm}], strips: [6 mm]}
            sweep: {from: 9 GHz, to: 11 GHz}
            line: {strip: 0.5 mm}
            """ + SUBSTRATE + "\n" + METAL + "\n";

    @TempDir
    Path folder;

    /** Puts changes, parted by " + ", on the first lines, in place of the keys that they name. "-key" removes one. */
    public static String changed(String base, String changes) {
        List<String> lines = new ArrayList<>(base.lines().toList());
        List<String> first = new ArrayList<>();
        for (String change : changes.split(" \\+ ", -1)) {
            String key = change.replaceAll("^-|:.*", "");
            lines.removeIf(line -> line.startsWith(key + ":"));
            if (!change.startsWith("-")) {
                first.add(change);
            }
        }
        first.addAll(lines);
        return String.join("\n", first);
    }

    public FilterSpec designed(String changes) {
        return read(changed(DESIGNED, changes));
    }

    FilterSpec drawn(String changes) {
        return read(changed(DRAWN, changes));
    }

    public FilterSpec read(String text) {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    FilterSpec read(byte[] bytes) {
        try {
            return SpecReader.read(Files.write(folder.resolve("spec.yaml"), bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<Fault> faults(String text) {
        SpecException refusal = catchThrowableOfType(SpecException.class, () -> read(text));
        assertThat(refusal).as("the refusal of%n%s", text).isNotNull();
        return refusal.faults();
    }

    /** Exactly one, because a single slip must not set off others. */
    public void assertOneFault(String text, int line, String words) {
        assertThat(faults(text)).singleElement().satisfies(fault -> {
            assertThat(fault.message()).contains(words).doesNotContain("\n");
            assertThat(fault.line()).isEqualTo(line);
        });
    }

    void assertSameFilter(String text, String plain) {
        assertThat(read(text))
                .usingRecursiveComparison()
                .ignoringFields("source")
                .isEqualTo(read(plain));
    }
}
