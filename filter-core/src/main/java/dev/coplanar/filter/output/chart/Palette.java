package dev.coplanar.filter.output.chart;

import java.util.List;

/** Colours for curves that must be told apart. */
final class Palette {
    static final List<String> COLORS = List.of(
            "#1f5fa8", "#d9771a", "#2e9464", "#c0262d", "#7d4fa3", "#8a5a2b", "#d45fa6", "#1aa3b5", "#8f9412",
            "#5b6775", "#7fb0e8", "#e6b422");

    private Palette() {}
}
