package dev.forecut.io.table;

import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What a lone comma or point before three digits means, as in 1,250. Every other number speaks for itself. */
public record NumberStyle(Mark comma, Mark point) {
    public static final NumberStyle UNDECIDED = new NumberStyle(Mark.UNKNOWN, Mark.UNKNOWN);
    public static final NumberStyle DECIMAL_POINTS = new NumberStyle(Mark.UNKNOWN, Mark.DECIMAL);

    /** The meanings of a comma or a point. */
    public enum Mark {
        DECIMAL,
        THOUSANDS,
        UNKNOWN
    }

    /** The style that the numbers among these texts show, if any shows one. */
    public static Optional<NumberStyle> shownBy(Stream<String> texts) {
        boolean points = false;
        boolean commas = false;
        boolean spaces = false;
        for (Iterator<Numeral> numerals =
                        texts.map(Numeral::of).flatMap(Optional::stream).iterator();
                numerals.hasNext(); ) {
            Numeral numeral = numerals.next();
            points |= numeral.byComma() == null;
            commas |= numeral.byPoint() == null;
            spaces |= numeral.isSpaced();
        }
        Mark other = spaces ? Mark.UNKNOWN : Mark.THOUSANDS;
        if (points) {
            return Optional.of(commas ? UNDECIDED : new NumberStyle(other, Mark.DECIMAL));
        }
        if (commas) {
            return Optional.of(new NumberStyle(Mark.DECIMAL, other));
        }
        return spaces ? Optional.of(new NumberStyle(Mark.DECIMAL, Mark.DECIMAL)) : Optional.empty();
    }

    /**
     * The number, or NaN after telling {@code complain} what to change.
     *
     * @param style asked only if the number can be read in two ways
     */
    public static double read(String text, Range range, Supplier<NumberStyle> style, Consumer<String> complain) {
        int point = text.lastIndexOf('.');
        if ((point < 1 || text.length() - point != 4) && Range.isPlain(text)) {
            return range.checked(text, complain);
        }
        Numeral numeral = Numeral.of(text).orElse(null);
        if (numeral == null) {
            return range.parse(text, complain);
        }
        if (numeral.isPercent() && !range.takesPercent()) {
            complain.accept(
                    text + " is a percentage, but this is not a share or a factor. Write " + range.wanted() + ".");
            return Double.NaN;
        }
        String byPoint = numeral.byPoint();
        String byComma = numeral.byComma();
        if (byPoint == null || byComma == null || !numeral.isAmbiguous()) {
            return range.checked(Objects.requireNonNullElse(byPoint, byComma), complain);
        }
        boolean hasComma = text.contains(",");
        String fraction = hasComma ? byComma : byPoint;
        String thousands = hasComma ? byPoint : byComma;
        Mark mark = hasComma ? style.get().comma() : style.get().point();
        if (mark == Mark.UNKNOWN && Math.abs(Double.parseDouble(thousands)) <= range.max()) {
            complain.accept(text + " is ambiguous: its " + (hasComma ? "comma" : "point")
                    + " may mark thousands or decimals, and the other numbers here do not settle which. Write "
                    + thousands + ", or " + fraction + "0 if it marks decimals.");
            return Double.NaN;
        }
        return range.checked(mark == Mark.THOUSANDS ? thousands : fraction, complain);
    }
}
