package dev.forecut.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names of one kind of thing, numbered in the order that they were first met. */
public final class Names {
    private static final int SEVERAL = -1;

    /** A suggestion compares a name with every known one, so a long list makes only the first few. */
    private static final int MOST_COMPARISONS = 300_000;

    private final String kind;
    private final String source;
    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> indexOf = new HashMap<>();
    private final Map<String, Integer> indexOfFolded = new HashMap<>();
    private final Map<String, String> suggestions = new HashMap<>();
    private @Nullable Limit limit;
    private boolean incomplete;
    private List<Names> others = List.of();

    /** Messages will say that a name "is not a {@code kind} in {@code source}". */
    public Names(String kind, String source) {
        this.kind = kind;
        this.source = source;
    }

    public Names(String kind, String source, Limit limit) {
        this(kind, source);
        this.limit = limit;
    }

    public static Names of(String kind, String source, List<String> names) {
        Names known = new Names(kind, source);
        names.forEach(known::add);
        return known;
    }

    /** The lists of other kinds, in which a name that is not found here may be. */
    public void standBeside(List<Names> lists) {
        others = lists;
    }

    /** The name's index, old or new. */
    public int add(String name) {
        Integer index = indexOf.putIfAbsent(name, names.size());
        if (index != null) {
            return index;
        }
        indexOfFolded.merge(Spelling.fold(name), names.size(), (earlier, later) -> SEVERAL);
        names.add(name);
        if (limit != null) {
            limit.check(names.size(), source);
        }
        return names.size() - 1;
    }

    /** The index of exactly this name, or -1. */
    public int indexOf(String name) {
        return indexOf.getOrDefault(name, -1);
    }

    /** The index of this name, or of the only one that differs from it just by letter case or spaces, or -1. */
    public int match(String name) {
        Integer index = indexOf.get(name);
        return index != null ? index : indexOfFolded.getOrDefault(Spelling.fold(name), -1);
    }

    public String get(int index) {
        return names.get(index);
    }

    public List<String> list() {
        return List.copyOf(names);
    }

    public int size() {
        return names.size();
    }

    /** The table that defines the names, for messages. */
    public String source() {
        return source;
    }

    /** The defining table could not be read. That fault is enough; references to it raise no more. */
    public void markIncomplete() {
        incomplete = true;
    }

    public boolean isComplete() {
        return !incomplete;
    }

    /** The index of the name's {@link #match} or of the month that it stands for, or -1 after telling {@code complain} what to change. */
    public int find(String name, Consumer<String> complain) {
        int index = match(name);
        index = index < 0 ? SavedMonths.find(name, names) : index;
        if (index < 0 && !incomplete) {
            complain.accept("\"" + name + "\" is not a " + kind + " in " + source + ". "
                    + suggestions.computeIfAbsent(name, this::suggest));
        }
        return index;
    }

    private String suggest(String name) {
        if ((long) suggestions.size() * names.size() > MOST_COMPARISONS) {
            return "Correct it, or add it there.";
        }
        String folded = Spelling.fold(name);
        if (indexOfFolded.containsKey(folded)) {
            return "It could be "
                    + names.stream()
                            .filter(known -> Spelling.fold(known).equals(folded))
                            .collect(Collectors.joining("\" or \"", "\"", "\""))
                    + ". Write one exactly.";
        }
        // Periods and blocks are often both numbered, so a bare number shows no kind.
        boolean isNumber = name.chars().allMatch(Character::isDigit);
        for (Names other : others) {
            if (!isNumber && other.match(name) >= 0) {
                return "It is a " + other.kind + " in " + other.source + ", which cannot stand here. Name a " + kind
                        + ", or remove it.";
            }
        }
        if (Totals.isMentionedIn(name)) {
            return "If this is a row of totals, remove it: only totals that add up are skipped.";
        }
        return Spelling.meant(name, names)
                .map(meant -> "Did you mean \"" + meant + "\"?")
                .orElse("Correct it or add it there. If it was removed there, remove it here too.");
    }
}
