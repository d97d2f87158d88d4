package dev.forecut.io.table;

import dev.forecut.core.model.Keyword;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds the word that a user probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 12;
    private static final int LONGEST_COMPARED = 60;
    private static final Pattern IN_OWN_SPELLING = Pattern.compile("[a-z0-9]{1,20}+(_[a-z0-9]{1,20}+){0,5}");
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Spelling() {}

    /** A header or file name in the format's own spelling: {@code Volume M3} is {@code volume_m3}. */
    public static String canonical(String text) {
        return text.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s-]+", "_");
    }

    /** The words of a header, without accents or signs: {@code Cost ($/m³)} is {@code cost_per_m3}. */
    public static String words(String text) {
        if (IN_OWN_SPELLING.matcher(text).matches()) {
            return text;
        }
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i')
                .replace("/", " per ")
                .replace("%", " percent ");
        return BETWEEN_WORDS.matcher(plain).replaceAll(" ").strip().replace(' ', '_');
    }

    /** What all spellings of one header, table or keyword have in common. */
    public static String key(String text) {
        return words(text).replace("_", "");
    }

    /** What a name has in common with those that differ from it only by letter case or spaces. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            if (!Character.isWhitespace(name.charAt(at))) {
                folded.append(Character.toLowerCase(Character.toUpperCase(name.charAt(at))));
            }
        }
        return folded.toString();
    }

    /** The constant that a text names, in any letter case or spacing. */
    public static <E extends Enum<E>> Optional<E> keyword(Class<E> type, String text) {
        return Keyword.parse(type, text).or(() -> {
            String key = key(text);
            return Arrays.stream(type.getEnumConstants())
                    .filter(constant -> key(constant.name()).equals(key))
                    .findFirst();
        });
    }

    static boolean isWorkbookName(Path file) {
        return fold(file.toString()).endsWith(".xlsx");
    }

    /** The known word that is a slip of the keyboard away, if one is. */
    public static Optional<String> nearMiss(String word, Collection<String> known) {
        return nearest(word, known).filter(near -> isSlip(word, near));
    }

    /** A sentence that offers the nearest known word, and lists them all if they are few. */
    public static String suggest(String word, Collection<String> known) {
        Optional<String> nearest = nearest(word, known);
        if (nearest.isPresent() && isSlip(word, nearest.get())) {
            return "Did you mean \"" + nearest.get() + "\"?";
        }
        return nearest.map(name -> "The nearest is \"" + name + "\"").orElse("None is defined yet")
                + (known.size() > 1 && known.size() <= MOST_LISTED
                        ? "; use one of " + String.join(", ", known) + "."
                        : ".");
    }

    private static boolean isSlip(String word, String near) {
        return distance(word, near) <= Math.min(2, near.length() / 3);
    }

    private static Optional<String> nearest(String word, Collection<String> known) {
        String nearest = null;
        int least = Integer.MAX_VALUE;
        for (String candidate : known) {
            int distance = distance(word, candidate);
            if (distance < least) {
                nearest = candidate;
                least = distance;
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(compared(one), compared(other));
    }

    private static String compared(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
