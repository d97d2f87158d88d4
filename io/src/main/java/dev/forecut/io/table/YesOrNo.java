package dev.forecut.io.table;

import java.util.Set;
import java.util.function.Consumer;

/** Reads a switch, as people and spreadsheets write one. */
public final class YesOrNo {
    private static final Set<String> YES = Set.of("yes", "y", "true", "on", "1", "x", "oui", "vrai", "ja", "wahr");
    private static final Set<String> NO = Set.of("no", "n", "false", "off", "0", "non", "faux", "nein", "falsch");

    private YesOrNo() {}

    /** False, after telling {@code complain} what to change, if the text is neither. */
    public static boolean read(String text, Consumer<String> complain) {
        if (text.isEmpty()) {
            return false;
        }
        // A table of numbers may have saved 1 as 1.0.
        String word = Spelling.fold(text).replaceFirst("(?<=^[01])[.,]0+$", "");
        if (!YES.contains(word) && !NO.contains(word)) {
            complain.accept("\"" + text + "\" is not allowed here. Write yes or no.");
        }
        return YES.contains(word);
    }
}
