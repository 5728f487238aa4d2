package dev.coplanar.filter.model;

/** An axis-parallel piece of metal. */
public record Rectangle(double leftM, double rightM, double bottomM, double topM) {
    public Rectangle shifted(double alongM) {
        return new Rectangle(leftM + alongM, rightM + alongM, bottomM, topM);
    }

    /** Its mirror image in the centre line. */
    public Rectangle flipped() {
        return new Rectangle(leftM, rightM, -topM, -bottomM);
    }

    public boolean contains(double xM, double yM) {
        return leftM < xM && xM < rightM && bottomM < yM && yM < topM;
    }
}
