package example;

import java.io.File;
import java.util.HashMap;
import java.util.Map;
import org.codehaus.plexus.util.Scanner;
import org.sonatype.plexus.build.incremental.ThreadBuildContext;

/** Stands in for Eclipse. It makes two full builds, and then an incremental one in which no file has changed. */
public class PrintingContext extends ThreadBuildContext {
    private final Map<String, Object> values = new HashMap<>();
    private int builds;

    @Override
    public boolean isIncremental() {
        return ++builds > 2;
    }

    @Override
    public Scanner newScanner(File directory) {
        return newDeleteScanner(directory);
    }

    @Override
    public Scanner newScanner(File directory, boolean ignoreDelta) {
        return newDeleteScanner(directory);
    }

    @Override
    public Object getValue(String key) {
        return values.get(key);
    }

    @Override
    public void setValue(String key, Object value) {
        values.put(key, value);
    }

    @Override
    public void addMessage(File file, int line, int column, String message, int severity, Throwable cause) {
        System.out.println("IDE marks " + file.getParentFile().getName() + ":" + line + " " + message);
    }

    @Override
    public void removeMessages(File file) {
        System.out.println("IDE clears " + file.getParentFile().getName());
    }

    @Override
    public void refresh(File file) {
        System.out.println("IDE refreshes " + file.getName());
    }
}
