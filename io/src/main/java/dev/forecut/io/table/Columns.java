package dev.forecut.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the columns of one table are, and how each writes its numbers. */
final class Columns {
    private final Grid grid;
    private final List<Line> lines;
    private final Map<String, Integer> indexes;
    private final Set<String> ofNumbers;
    private final Faults faults;
    private final Map<String, Optional<NumberStyle>> shown = new HashMap<>();
    private final Map<String, NumberStyle> styles = new HashMap<>();

    Columns(Grid grid, List<Line> lines, Map<String, Integer> indexes, Predicate<String> holdsNumbers, Faults faults) {
        this.grid = grid;
        this.lines = lines;
        this.indexes = indexes;
        this.ofNumbers = indexes.keySet().stream().filter(holdsNumbers).collect(Collectors.toSet());
        this.faults = faults;
    }

    /** The column's index, or -1. */
    int indexOf(String column) {
        return indexes.getOrDefault(column, -1);
    }

    Set<String> ofNumbers() {
        return ofNumbers;
    }

    Faults faults() {
        return faults;
    }

    String place(Line line, String column) {
        return grid.place(line.number(), column.isEmpty() ? "1" : column);
    }

    /** The style that the column shows, else the one that all number columns show, else the separator's. */
    NumberStyle styleOf(String column, Line asking) {
        return styles.computeIfAbsent(
                column, key -> shownBy(column).or(this::shownByAll).orElseGet(() -> assumed(column, asking)));
    }

    private Optional<NumberStyle> shownBy(String column) {
        return shown.computeIfAbsent(column, key -> NumberStyle.shownBy(typedCells(column)));
    }

    private Optional<NumberStyle> shownByAll() {
        return NumberStyle.shownBy(
                ofNumbers.stream().filter(column -> shownBy(column).isPresent()).flatMap(this::typedCells));
    }

    private Stream<String> typedCells(String column) {
        int index = indexOf(column);
        return lines.stream()
                .filter(line -> !line.isStoredNumber(index))
                .map(line -> Units.strip(column, line.cell(index)));
    }

    /** Commas and decimal points are the format's own style. Semicolons come from places where a point may group. */
    private NumberStyle assumed(String column, Line asking) {
        String cell = asking.cell(indexOf(column));
        if (grid.separator() == ';') {
            return NumberStyle.UNDECIDED;
        }
        if (grid.separator() != ',' && cell.contains(".")) {
            faults.warn(
                    place(asking, column),
                    "the point in " + cell
                            + " is read as a decimal point, in the whole column. Remove it if it marks thousands.");
        }
        return NumberStyle.DECIMAL_POINTS;
    }
}
