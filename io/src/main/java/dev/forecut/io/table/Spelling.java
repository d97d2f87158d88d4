package dev.forecut.io.table;

import dev.forecut.core.model.Keyword;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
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

    /** What tells the names of a series apart: a number, a lone letter, a Roman numeral or a month. */
    private static final List<Pattern> SERIAL_MARKS = List.of(
            Pattern.compile("0*(\\d+)"),
            Pattern.compile("(?<![a-z])([a-z]|[ivx]{2,4})(?![a-z])"),
            Pattern.compile("(?<![a-z])(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|mai|juin|juil)"));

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

    /** What a name has in common with those that differ from it only by letter case, width or spaces. */
    public static String fold(String name) {
        StringBuilder folded = new StringBuilder();
        for (int at = 0; at < name.length(); at++) {
            if (!Character.isWhitespace(name.charAt(at))) {
                folded.append(Character.toLowerCase(Character.toUpperCase(narrow(name.charAt(at)))));
            }
        }
        return folded.toString();
    }

    /** An Asian keyboard types Latin letters and digits in full width. */
    private static char narrow(char letter) {
        return letter >= '！' && letter <= '～' ? (char) (letter - '！' + '!') : letter;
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

    /**
     * The one known word that this is a slip for. Two that are as near leave it open, and another of a series, as
     * 2027-05 is to 2027-04 or Lot B to Lot A, is another thing.
     */
    public static Optional<String> meant(String word, Collection<String> known) {
        List<String> slips = known.stream()
                .filter(near -> isSlip(word, near) && !areOfASeries(word, near))
                .toList();
        return nearest(word, slips)
                .filter(near -> slips.stream()
                        .noneMatch(other -> !other.equals(near) && distance(word, other) == distance(word, near)));
    }

    private static boolean areOfASeries(String one, String other) {
        return SERIAL_MARKS.stream().anyMatch(mark -> {
            List<String> ofOne = marks(mark, one);
            List<String> ofOther = marks(mark, other);
            return !ofOne.isEmpty() && !ofOther.isEmpty() && !ofOne.equals(ofOther);
        });
    }

    private static List<String> marks(Pattern mark, String name) {
        return mark.matcher(words(name)).results().map(found -> found.group(1)).toList();
    }

    /** A sentence that offers the known word that was meant, or else lists those to choose from. */
    public static String suggest(String word, Collection<String> known) {
        Optional<String> meant = meant(word, known);
        if (meant.isPresent()) {
            return "Did you mean \"" + meant.get() + "\"?";
        }
        if (known.size() <= MOST_LISTED) {
            return known.isEmpty()
                    ? "None is defined yet."
                    : "Remove it, or use " + (known.size() > 1 ? "one of " : "") + String.join(", ", known) + ".";
        }
        String key = key(word);
        List<String> longer = known.stream()
                .filter(name -> key.length() >= 3 && key(name).contains(key))
                .limit(MOST_LISTED)
                .toList();
        return "Correct or remove it." + (longer.isEmpty() ? "" : " It is part of " + String.join(", ", longer) + ".");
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
