package dev.coplanar.filter.spec.file;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.spec.key.DescriptionReader;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DescriptionTest extends SpecFixture {
    @Test
    void keepsItsLines() throws IOException {
        assertThat(description("description: |\n  Image filter: lot #3\n\n  = second run\n" + DESIGNED))
                .contains("Image filter: lot #3\n\n= second run");
    }

    @Test
    void mayStandBesideMeasurementsAlone() throws IOException {
        assertThat(description("description: Wafer 7\nmeasurements: [{file: spec.yaml, of: gap}]"))
                .contains("Wafer 7");
    }

    @Test
    void isNotInherited() throws IOException {
        Files.writeString(folder.resolve("base.yaml"), "description: The process\n" + DESIGNED);

        assertThat(description("extends: base.yaml")).isEmpty();
        assertThat(description("extends: base.yaml\ndescription: Mine")).contains("Mine");
    }

    @Test
    void isCheckedInAFragmentToo() throws IOException {
        Files.writeString(folder.resolve("base.yaml"), DESIGNED + "description: [a, b]");

        assertOneFault("extends: base.yaml", 4, "base.yaml:4: `description` is a list");
    }

    @Test
    void isLimitedInCharactersOfAnyScript() throws IOException {
        String longest = "\uD842\uDFB7".repeat(DescriptionReader.MOST_CHARACTERS);

        assertThat(description(DESIGNED + "description: " + longest)).contains(longest);
        assertOneFault(DESIGNED + "description: x" + longest, 4, "has 1001 characters; write at most 1000");
    }

    @Test
    void aNameIsRefusedWithWhereNamesComeFrom() {
        assertOneFault(DESIGNED + "name: IF filter", 4, "whose name is the path of its file; rename the file, or");
    }

    private Optional<String> description(String spec) throws IOException {
        return SpecReader.readDocument(Files.writeString(folder.resolve("spec.yaml"), spec))
                .description();
    }
}
