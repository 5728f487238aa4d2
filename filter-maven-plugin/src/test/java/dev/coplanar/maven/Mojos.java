package dev.coplanar.maven;

import java.nio.file.Path;
import org.apache.maven.api.plugin.testing.MojoExtension;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;

/** Gives a goal what Maven would. */
final class Mojos {

    private Mojos() {}

    /** As the only execution of a build, with its outputs in {@code out}. */
    static void place(SpecsMojo mojo, Path folder) throws IllegalAccessException {
        MavenProject project = new MavenProject();
        project.setFile(folder.resolve("pom.xml").toFile());
        MojoExtension.setVariableValueToObject(mojo, "project", project);
        MojoExtension.setVariableValueToObject(mojo, "mojoExecution", new MojoExecution(null, "default"));
        MojoExtension.setVariableValueToObject(mojo, "repositorySession", new DefaultRepositorySystemSession());
        MojoExtension.setVariableValueToObject(mojo, "baseDirectory", folder.toFile());
        MojoExtension.setVariableValueToObject(
                mojo, "outputDirectory", folder.resolve("out").toFile());
    }
}
