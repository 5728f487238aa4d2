package dev.coplanar.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.support.text.PathText;
import java.io.File;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;

class DirectoriesTest {
    @Test
    void takesAnyScript() throws MojoFailureException {
        assertThat(PathText.slashed(Directories.path("specDirectory", new File("../мои фильтры"))))
                .isEqualTo("../мои фильтры");
    }

    @Test
    void aNameThatTheLocaleHasGarbledIsRefusedWithTheRemedy() {
        assertThatThrownBy(() -> Directories.path("outputDirectory", new File("caf\uFFFD\uFFFD")))
                .hasMessageStartingWith("outputDirectory is caf")
                .hasMessageEndingWith("LC_ALL=C.UTF-8");
    }
}
