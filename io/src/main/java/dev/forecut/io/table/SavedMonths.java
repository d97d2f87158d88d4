package dev.forecut.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A spreadsheet takes a name such as {@code 2027-01} for a date, and saves it as {@code Jan-27} or {@code 2027-01-01}. This undoes that. */
final class SavedMonths {
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    private static final Pattern IN_DIGITS = Pattern.compile("20(\\d\\d)-(\\d\\d)");
    private static final Pattern IN_WORDS = Pattern.compile("([a-z]{3})[- ](?:20)?(\\d\\d)");
    private static final Pattern FIRST_DAY = Pattern.compile("(?<=^\\d{4}-\\d\\d)-01$");

    private SavedMonths() {}

    /** The place of the only name that stands for the same month as a cell, or -1. */
    static int find(String cell, List<String> names) {
        int month = monthOf(FIRST_DAY.matcher(cell).replaceFirst(""));
        int[] same = IntStream.range(0, month < 0 ? 0 : names.size())
                .filter(place -> monthOf(names.get(place)) == month)
                .toArray();
        return same.length == 1 ? same[0] : -1;
    }

    /** As 100 times the year of the century plus the month, or -1 for other text. */
    private static int monthOf(String text) {
        Matcher digits = IN_DIGITS.matcher(text);
        if (digits.matches()) {
            return 100 * Integer.parseInt(digits.group(1)) + Integer.parseInt(digits.group(2));
        }
        Matcher words = IN_WORDS.matcher(text.toLowerCase(Locale.ROOT));
        return words.matches() && MONTHS.contains(words.group(1))
                ? 100 * Integer.parseInt(words.group(2)) + MONTHS.indexOf(words.group(1)) + 1
                : -1;
    }
}
