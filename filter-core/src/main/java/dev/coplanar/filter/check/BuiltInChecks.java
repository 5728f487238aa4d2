package dev.coplanar.filter.check;

import dev.coplanar.filter.extension.Design;
import dev.coplanar.filter.extension.DesignCheck;

/** The checks that a spec itself asks for, as providers. */
public final class BuiltInChecks {

    private BuiltInChecks() {}

    /** The key {@code process}. */
    public static final class Rules implements DesignCheck {
        @Override
        public void check(Design design, Results results) {
            DesignView view = (DesignView) design;
            ((Inspection) results)
                    .addAll(DesignRules.check(view.mask(), view.design().spec()));
        }
    }
}
