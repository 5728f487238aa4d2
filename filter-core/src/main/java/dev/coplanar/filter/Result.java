package dev.coplanar.filter;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * How a run of {@link Filters} ended. Coplanar implements it and the interfaces in it, and may add methods to them. The
 * wording of their texts is for people, and may change.
 */
public interface Result {
    /** {@return why the run failed, in one line; empty if every spec passed} */
    Optional<String> failure();

    /** {@return every spec, in the order of their names} */
    List<Spec> specs();

    /** What became of one spec. */
    interface Spec {
        /** {@return its path below the spec directory, with forward slashes and no extension} */
        String name();

        /** {@return whether it has no errors and breaks none of its checks} */
        boolean passed();

        /** {@return the folder with its {@code design.json} and its other files; empty if it has errors} */
        Optional<Path> directory();

        /** {@return its limits and design rules, judged} */
        List<Check> checks();

        /** {@return why it could not be read, designed or written, each with file, line, cause and remedy} */
        List<String> errors();

        /** {@return what is doubtful, such as a model outside its range, in the same form} */
        List<String> warnings();
    }

    /** One limit or design rule, as in {@code design.json}. */
    interface Check {
        /** {@return such as {@code returnLoss} or {@code stopbands[0]}} */
        String name();

        /** {@return the unit of the limit and the value} */
        String unit();

        /** {@return the most or the least that is allowed} */
        double limit();

        /** {@return what the design reaches; it need not be finite if the check failed} */
        double value();

        /** {@return the verdict, which can be false within the limit: for lack of trust, or under failOnMarginal} */
        boolean passed();
    }
}
