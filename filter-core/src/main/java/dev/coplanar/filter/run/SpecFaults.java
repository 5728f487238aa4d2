package dev.coplanar.filter.run;

import dev.coplanar.filter.run.folder.OutputFolders;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.loader.ExtensionException;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What has gone wrong with one spec in a run. Each fault is logged once, when it is found. */
final class SpecFaults {

    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    private final SpecFile file;
    private final Log log;
    private final Set<Fault> faults = new LinkedHashSet<>();

    SpecFaults(SpecFile file, Log log) {
        this.file = file;
        this.log = log;
    }

    boolean any() {
        return !faults.isEmpty();
    }

    List<Fault> all() {
        return List.copyOf(faults);
    }

    void checkFolder(OutputFolders folders) {
        folders.faults(file).forEach(this::refuse);
    }

    void attempt(Step step) {
        try {
            step.run();
        } catch (SpecException e) {
            e.faults().forEach(this::refuse);
        } catch (ExtensionException e) {
            refuse(file.fault(String.valueOf(e.getMessage()), ExtensionException.REMEDY));
            log.debug(e);
        } catch (IOException e) {
            refuse(file.fault(
                    "its outputs cannot be replaced (" + Outputs.describe(e) + ")", "check the output directory"));
        } catch (InvalidPathException e) {
            refuse(file.fault("this system takes no such path (" + e.getMessage() + ")", "rename the file"));
        } catch (OutOfMemoryError e) {
            refuse(file.fault(
                    "Java ran out of memory on this spec", "lower `accuracy`, or give Java a larger heap with -Xmx"));
        } catch (RuntimeException e) {
            refuse(file.fault(
                    "Coplanar failed on this spec (" + e + ")",
                    "this is a defect, so please report it with the spec and the debug log"));
            log.debug(e);
        }
    }

    private void refuse(Fault fault) {
        if (faults.add(fault)) {
            log.error(fault.message());
        }
    }
}
