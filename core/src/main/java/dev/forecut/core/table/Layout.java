package dev.forecut.core.table;

import java.util.List;
import java.util.stream.Stream;

/** The name and columns of a table. */
public record Layout(String name, List<String> required, List<String> optional) {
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
