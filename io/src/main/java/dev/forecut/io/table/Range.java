package dev.forecut.io.table;

import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The numbers that a cell or key may hold.
 *
 * @param wanted the range in words, for messages
 */
public record Range(double min, double max, boolean whole, boolean takesPercent, String wanted) {
    /** Solvers treat numbers far beyond this as infinite, and lose their accuracy well before that. */
    private static final double LARGEST = 1e12;

    private static final double SMALLEST = 1e-9;
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    public static final Range ANY = new Range(-LARGEST, LARGEST, false, true, "a number");
    public static final Range COORDINATE = new Range(-LARGEST, LARGEST, false, "a number");
    public static final Range FACTOR = new Range(0, LARGEST, false, true, "a number of 0 or more");
    public static final Range AMOUNT = new Range(0, LARGEST, false, "a number of 0 or more");
    public static final Range POSITIVE = new Range(SMALLEST, LARGEST, false, "a number above 0");
    public static final Range SHARE = new Range(0, 1, false, "a share from 0 to 1");
    public static final Range COUNT = whole(0, 1_000_000_000);

    /** A range within 1 is one of shares, which may be written as percentages. */
    public Range(double min, double max, boolean whole, String wanted) {
        this(min, max, whole, !whole && max <= 1, wanted);
    }

    public static Range whole(int min, int max) {
        return new Range(min, max, true, "a whole number from " + min + " to " + max);
    }

    public static Range between(int min, int max) {
        return new Range(min, max, false, "a number from " + min + " to " + max);
    }

    /** The number, or NaN after telling {@code complain} what to change. */
    public double parse(String text, Consumer<String> complain) {
        if (!isPlain(text)) {
            complain.accept((text.isEmpty() ? "the value is missing" : "\"" + text + "\" is not a plain number")
                    + ". Write " + wanted
                    + (text.isEmpty() ? "." : ", in digits and without a unit: none is converted."));
            return Double.NaN;
        }
        return checked(text, complain);
    }

    static boolean isPlain(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** The same, for a text that {@link #isPlain}. */
    double checked(String text, Consumer<String> complain) {
        double value = Double.parseDouble(text);
        if (Math.abs(value) > LARGEST) {
            complain.accept(text + " is too large. Keep numbers within 1e12; for no limit, leave the value out.");
            return Double.NaN;
        }
        if (value < min || value > max || (whole && value != Math.rint(value))) {
            complain.accept(text + " is out of range. Write " + wanted + ".");
            return Double.NaN;
        }
        return value + 0.0;
    }
}
