package dev.coplanar.filter.model;

/**
 * A row of plated holes beside each slot, from the top ground to the backing.
 *
 * @param offsetM from the slot's outer edge to the holes' near edge
 */
public record ViaFence(double offsetM, double pitchM, double drillM) {
    /** From the centre line to the holes' centres. */
    public double rowM(Line line) {
        return line.widthM() / 2 + offsetM + drillM / 2;
    }
}
