package dev.coplanar.filter.model;

/** One of the two conductors that meet at a gap. */
public enum Side {
    LEFT,
    RIGHT;

    public Side opposite() {
        return this == LEFT ? RIGHT : LEFT;
    }
}
