package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Rectangle;
import java.util.List;

/** What overlays add to a mask. */
public enum BridgeLayer {
    /** The dielectric or, under an air bridge, the spacer that is removed again. */
    PATCH,
    METAL,
    /** Where the bridges' metal lies on the grounds. */
    CONTACTS;

    List<Rectangle> areas(Bridge bridge) {
        return switch (this) {
            case PATCH -> List.of(bridge.patch());
            case METAL -> List.of(bridge.metal());
            case CONTACTS -> bridge.contacts();
        };
    }
}
