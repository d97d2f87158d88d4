package dev.forecut.core.table;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the word that a user probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 12;

    private Spelling() {}

    /** A header or file name in the format's own spelling: {@code Volume M3} is {@code volume_m3}. */
    public static String canonical(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
    }

    /** The known word that is a slip of the keyboard away, if one is. */
    public static Optional<String> nearMiss(String word, Collection<String> known) {
        return nearest(word, known).filter(near -> distance(word, near) <= Math.min(2, near.length() / 3));
    }

    /** A sentence that offers the nearest known word, and lists them all if they are few. */
    public static String suggest(String word, Collection<String> known) {
        Optional<String> near = nearMiss(word, known);
        if (near.isPresent()) {
            return "Did you mean \"" + near.get() + "\"?";
        }
        String nearest = nearest(word, known)
                .map(name -> "The nearest is \"" + name + "\"")
                .orElse("None is defined yet");
        return nearest
                + (known.size() > 1 && known.size() <= MOST_LISTED
                        ? "; use one of " + String.join(", ", known) + "."
                        : ".");
    }

    private static Optional<String> nearest(String word, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(candidate -> distance(word, candidate)));
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance()
                .apply(one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT));
    }
}
