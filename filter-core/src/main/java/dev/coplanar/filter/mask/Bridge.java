package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Rectangle;
import java.util.List;

/**
 * One gap's overlay as the fab makes it.
 *
 * @param gap counted from 0
 * @param landingM how far the metal runs on over each ground, from the patch's end
 */
public record Bridge(int gap, Overlay overlay, Rectangle patch, double landingM) {
    /** From the centre line to the end of a landing. */
    public double reachM() {
        return patch.topM() + landingM;
    }

    Rectangle metal() {
        return between(-reachM(), reachM());
    }

    List<Rectangle> contacts() {
        return List.of(between(-reachM(), patch.bottomM()), between(patch.topM(), reachM()));
    }

    private Rectangle between(double bottomM, double topM) {
        return new Rectangle(patch.leftM(), patch.rightM(), bottomM, topM);
    }
}
