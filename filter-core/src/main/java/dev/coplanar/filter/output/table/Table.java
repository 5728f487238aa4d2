package dev.coplanar.filter.output.table;

import java.util.List;

/**
 * Printed figures. The first cell of each row names it.
 *
 * @param head empty for a plain list of names and values
 */
public record Table(List<String> head, List<List<String>> rows) {
    public static final String NOT_APPLICABLE = "–";
}
