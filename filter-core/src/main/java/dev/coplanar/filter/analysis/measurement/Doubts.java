package dev.coplanar.filter.analysis.measurement;

/** Takes warnings about one file. A cause reads on from the file's name. */
@FunctionalInterface
interface Doubts {
    void add(String cause, String remedy);
}
