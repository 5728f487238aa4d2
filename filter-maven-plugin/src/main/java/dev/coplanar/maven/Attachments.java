package dev.coplanar.maven;

import dev.coplanar.filter.run.InertLog;
import dev.coplanar.filter.run.Log;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.text.PathText;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.MavenProjectHelper;

/** Adds the specs' zips to what {@code mvn install} and {@code mvn deploy} publish. */
record Attachments(MavenProject project, MavenProjectHelper helper, Log log) {

    private static final String TYPE = "zip";
    private static final int FINGERPRINT_DIGITS = 8;

    /** Attaches all or none, because Maven lets a second file replace the first of its classifier. */
    void attach(SortedMap<String, Path> zipBySpec) throws MojoFailureException {
        Map<String, Path> taken = new HashMap<>();
        for (Artifact artifact : project.getAttachedArtifacts()) {
            if (artifact.getType().equals(TYPE) && artifact.hasClassifier() && artifact.getFile() != null) {
                taken.put(
                        artifact.getClassifier().toLowerCase(Locale.ROOT),
                        artifact.getFile().toPath());
            }
        }
        for (Map.Entry<String, Path> zip : zipBySpec.entrySet()) {
            if (!PathText.isReadable(zip.getValue().toString())) {
                throw refusal("Maven cannot attach " + PathText.of(zip.getValue()) + " in this locale; "
                        + Directories.LOCALE_REMEDY);
            }
            String classifier = classifier(zip.getKey());
            Path other = taken.put(classifier.toLowerCase(Locale.ROOT), zip.getValue());
            if (other != null && !other.equals(zip.getValue())) {
                throw refusal(other + " and " + zip.getValue() + " would both be attached as `" + classifier
                        + "`; rename the spec " + zip.getKey());
            }
        }
        zipBySpec.forEach((spec, zip) -> {
            helper.attachArtifact(project, TYPE, classifier(spec), zip.toFile());
            log.info(spec + ": attached with the classifier " + classifier(spec));
        });
    }

    private static MojoFailureException refusal(String message) {
        return new MojoFailureException(InertLog.line(message));
    }

    /** Repositories take only ASCII, in which names of another script would be alike but for a fingerprint. */
    private static String classifier(String spec) {
        if (StandardCharsets.US_ASCII.newEncoder().canEncode(spec)) {
            return spec.replaceAll("[^A-Za-z0-9_.-]", "-");
        }
        String name = Normalizer.normalize(spec, Normalizer.Form.NFC);
        String fingerprint = Sha256.of(name.getBytes(StandardCharsets.UTF_8)).substring(0, FINGERPRINT_DIGITS);
        return (name + "-" + fingerprint).replaceAll("[^A-Za-z0-9_.]+", "-").replaceFirst("^-", "");
    }
}
