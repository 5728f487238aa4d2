package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Spelling;
import java.util.Arrays;
import java.util.List;

/** Design rules by name, for a user who has not chosen a fab yet. */
enum ProcessPreset {
    /** AISLER, "2 Layer Simple Design Rules": trace, spacing, via drill, via ring and hole to hole. */
    STANDARD_BOARD("standard board", new ProcessRules(200e-6, 150e-6, 300e-6, 200e-6, 300e-6)),

    /** Width, spacing and hole to hole are the least that JLCPCB offers, with no margin. */
    FINE_BOARD("fine board", new ProcessRules(100e-6, 100e-6, 200e-6, 125e-6, 200e-6)),

    // These two are our own choices, and no one fab's figures. Between two holes there is room for both rings.
    THIN_FILM("thin film", new ProcessRules(25e-6, 25e-6, 200e-6, 75e-6, 150e-6)),
    MMIC("MMIC", new ProcessRules(5e-6, 5e-6, 50e-6, 15e-6, 30e-6));

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
    private final ProcessRules rules;

    ProcessPreset(String title, ProcessRules rules) {
        this.title = title;
        this.rules = rules;
    }

    static ProcessRules named(String name) throws Refusal {
        for (ProcessPreset preset : values()) {
            if (Spelling.fold(preset.title).equals(Spelling.fold(name))) {
                return preset.rules;
            }
        }
        List<String> titles =
                Arrays.stream(values()).map(preset -> preset.title).toList();
        throw new Refusal(
                "is not a known process",
                Spelling.nearest(name, titles)
                        .map(title -> "did you mean `" + title + "`?")
                        .orElse("write one of " + String.join(", ", titles) + ", or give `minWidth` and `minSpacing`"));
    }
}
