package dev.forecut.core.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The names of one kind of thing, numbered in the order that they were first met. */
public final class Names {
    private final String kind;
    private final String source;
    private final Map<String, Integer> indexOf = new LinkedHashMap<>();
    private boolean incomplete;

    /** Messages will say that a name "is not a {@code kind} in {@code source}". */
    public Names(String kind, String source) {
        this.kind = kind;
        this.source = source;
    }

    public static Names of(String kind, String source, List<String> names) {
        Names known = new Names(kind, source);
        names.forEach(known::add);
        return known;
    }

    /** The name's index, old or new. */
    public int add(String name) {
        Integer index = indexOf.putIfAbsent(name, indexOf.size());
        return index == null ? indexOf.size() - 1 : index;
    }

    /** The name's index, or -1. */
    public int indexOf(String name) {
        return indexOf.getOrDefault(name, -1);
    }

    public List<String> list() {
        return List.copyOf(indexOf.keySet());
    }

    public int size() {
        return indexOf.size();
    }

    /** The defining table could not be read. That fault is enough; references to it raise no more. */
    public void markIncomplete() {
        incomplete = true;
    }

    public boolean isComplete() {
        return !incomplete;
    }

    /** The name's index, or -1 after telling {@code complain} what to change. */
    public int find(String name, Consumer<String> complain) {
        int index = indexOf(name);
        if (index < 0 && !incomplete) {
            complain.accept("\"" + name + "\" is not a " + kind + " in " + source + ". "
                    + Spelling.suggest(name, indexOf.keySet()));
        }
        return index;
    }
}
