package dev.coplanar.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;
import org.junit.jupiter.api.Test;

/** A build that was written against a release keeps working. Lines are added to the list, and never changed. */
class ReleasedGoalsTest {
    @Test
    void keepsEveryGoalParameterPropertyAndDefault() throws IOException, XmlPullParserException {
        Set<String> today = new TreeSet<>();
        try (Reader descriptor = Files.newBufferedReader(Path.of("target/classes/META-INF/maven/plugin.xml"))) {
            for (Xpp3Dom mojo :
                    Xpp3DomBuilder.build(descriptor).getChild("mojos").getChildren()) {
                String goal = mojo.getChild("goal").getValue();
                today.add(goal
                        + (mojo.getChild("phase") == null
                                ? ""
                                : " in " + mojo.getChild("phase").getValue()));
                // Only what a user may set has a property.
                Stream.of(mojo.getChild("configuration").getChildren())
                        .filter(parameter -> parameter.getValue() != null)
                        .forEach(parameter -> today.add(line(goal, parameter)));
            }
        }
        Files.write(Path.of("target/released-goals.txt"), today);

        assertThat(Files.readAllLines(Path.of("src/test/resources/released-goals.txt")))
                .isNotEmpty()
                .isSubsetOf(today);
    }

    private static String line(String goal, Xpp3Dom parameter) {
        String fallback = parameter.getAttribute("default-value");
        return goal + " " + parameter.getName() + " " + parameter.getValue()
                + (fallback == null ? "" : " = " + fallback);
    }
}
