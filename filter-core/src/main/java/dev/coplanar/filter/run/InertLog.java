package dev.coplanar.filter.run;

import dev.coplanar.filter.support.text.InertText;
import java.util.regex.Pattern;

/** Keeps each line one line, with no order in it for a terminal or a build server. */
public record InertLog(Log log) implements Log {
    /** GitHub, Azure and TeamCity obey {@code ##[}, {@code ##vso[} and {@code ##teamcity[} anywhere in a line. */
    private static final Pattern COMMAND = Pattern.compile("##(?=\\w*\\[)");

    public static String line(String text) {
        return COMMAND.matcher(InertText.line(text)).replaceAll("# #");
    }

    @Override
    public void info(String line) {
        log.info(line(line));
    }

    @Override
    public void warning(String line) {
        log.warning(line(line));
    }

    @Override
    public void error(String line) {
        log.error(line(line));
    }

    @Override
    public void debug(Throwable defect) {
        log.debug(defect);
    }
}
