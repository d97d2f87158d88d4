package dev.forecut.io.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as people write it, with its readings as a plain number.
 *
 * @param byPoint the reading where points are decimal, or null if there is none
 * @param byComma the reading where commas are decimal, or null if there is none
 * @param isSpaced whether spaces or apostrophes group its thousands
 */
record Numeral(@Nullable String byPoint, @Nullable String byComma, boolean isPercent, boolean isSpaced) {
    private static final int LONGEST = 60;

    /** Not k$, M$ or cents, which change the amount. */
    private static final String CURRENCY = "(?:(?:CAD?|C|USD?|AU?|NZ|R)?[\\p{Sc}&&[^¢]](?: ?(?:CAD|CAN|CA|USD|US))?"
            + "|CAD|USD|EUR|GBP|CHF|SEK|NOK|AUD|NZD|kr)";

    private static final Pattern CURRENCY_SIGN =
            Pattern.compile("^([(+-]?) *" + CURRENCY + " *| *" + CURRENCY + "(\\)?)$");
    private static final Pattern PARTS = Pattern.compile("([+-]?)([\\d.,][\\d.,'’_ ]*?)([eE][+-]?\\d+)?( ?%)?");
    private static final Pattern BY_POINT =
            Pattern.compile("(\\d*|[1-9]\\d{0,2}([,'’_ ])\\d{3}(?:\\2\\d{3})*)(?:\\.(\\d*))?");
    private static final Pattern BY_COMMA =
            Pattern.compile("(\\d*|[1-9]\\d{0,2}([.'’_ ])\\d{3}(?:\\2\\d{3})*)(?:,(\\d+))?");
    private static final Pattern SPACING = Pattern.compile("['’_ ]");
    private static final Set<String> NO_VALUE = Set.of("", "na", "n/a", "n.a.", "-", "–", "—", "null", "<null>");

    /** Whether a cell for a number says that it has none. */
    static boolean isBlank(String text) {
        return text.length() <= "<null>".length() && NO_VALUE.contains(text.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String text) {
        return Range.isPlain(text) || of(text).isPresent();
    }

    static Optional<Numeral> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String signed = text.replace('−', '-');
        String bare = CURRENCY_SIGN.matcher(signed).replaceFirst("$1$2");
        if (bare.equals("-") && !signed.equals("-")) {
            // The accounting format shows zero as a dash beside the currency sign.
            bare = "0";
        } else if (bare.startsWith("(") && bare.endsWith(")")) {
            bare = "-" + bare.substring(1, bare.length() - 1).strip();
        }
        Matcher parts = PARTS.matcher(bare);
        if (!parts.matches() || parts.group(2).chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        Numeral numeral = new Numeral(
                reading(parts, BY_POINT),
                reading(parts, BY_COMMA),
                parts.group(4) != null,
                SPACING.matcher(parts.group(2)).find());
        return numeral.byPoint == null && numeral.byComma == null ? Optional.empty() : Optional.of(numeral);
    }

    private static @Nullable String reading(Matcher parts, Pattern style) {
        Matcher digits = style.matcher(parts.group(2));
        String exponent = Objects.requireNonNullElse(parts.group(3), "");
        boolean isPercent = parts.group(4) != null;
        if (!digits.matches() || (!exponent.isEmpty() && (digits.group(2) != null || isPercent))) {
            return null;
        }
        String plain = parts.group(1)
                + (digits.group(2) == null ? digits.group(1) : digits.group(1).replace(digits.group(2), ""))
                + (digits.group(3) == null ? "" : "." + digits.group(3));
        return isPercent ? new BigDecimal(plain).movePointLeft(2).toPlainString() : plain + exponent;
    }

    /** 1,250 and 1.250 are a fraction to some and a thousand to others. */
    boolean isAmbiguous() {
        return byPoint != null && byComma != null && !byPoint.equals(byComma);
    }
}
