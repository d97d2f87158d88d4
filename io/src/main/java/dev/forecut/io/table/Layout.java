package dev.forecut.io.table;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The name and columns of a table. */
public record Layout(String name, List<String> required, List<String> optional) {
    private static final Set<String> OF_NAMES =
            Set.copyOf(words("period block system machine start_block product mill good kind output site from to form"
                    + " from_block move parameter name"));

    /** Whether a column holds names or keywords. Every other one holds numbers. */
    public static boolean holdsNames(String column) {
        return OF_NAMES.contains(column);
    }

    /** Takes the columns as space-separated lists. */
    public static Layout of(String name, String required, String optional) {
        return new Layout(name, words(required), words(optional));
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
