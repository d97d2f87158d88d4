package dev.forecut.io.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The name and columns of a table.
 *
 * @param ofLaterFormat columns that are not read, because the case states an earlier format
 */
public record Layout(String name, List<String> required, List<String> optional, List<String> ofLaterFormat) {
    /** For whatever a case of format 1 has of format 2. */
    public static final String WRITE_FORMAT_2 = "Write \"format: 2\" in case.yaml to use it.";

    private static final Set<String> OF_NAMES = Set.copyOf(
            words(
                    "period block system machine start_block product mill good kind output site from to form"
                            + " from_block move parameter name group road after ready finish_by from_period to_period closed_to finishes_start_block locked"));

    /** Whether a column holds names or keywords. Every other one holds numbers. */
    public static boolean holdsNames(String column) {
        return OF_NAMES.contains(column);
    }

    /** Takes the columns as space-separated lists. */
    public static Layout of(String name, String required, String optional) {
        return new Layout(name, words(required), words(optional), List.of());
    }

    /** With more optional columns, which are read or else only recognised. */
    public Layout with(String columns, boolean areRead) {
        return areRead
                ? new Layout(
                        name,
                        required,
                        Stream.concat(optional.stream(), words(columns).stream())
                                .toList(),
                        ofLaterFormat)
                : new Layout(name, required, optional, words(columns));
    }

    /** The least header that it can have. */
    public String leastHeader() {
        return String.join(",", required.isEmpty() ? optional : required);
    }

    public String fileName() {
        return name + ".csv";
    }

    public List<String> columns() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }

    private static List<String> words(String text) {
        return text.isEmpty() ? List.of() : List.of(text.split(" ", -1));
    }
}
