package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Numbers as people are shown them, alike in every locale. */
public final class Words {
    private static final int MOST_LISTED = 6;

    private Words() {}

    public static String whole(double value) {
        return String.format(Locale.ROOT, "%,d", Math.round(value));
    }

    /** With a plus if it is above 0. */
    public static String signed(double value) {
        return (Math.round(value) > 0 ? "+" : "") + whole(value);
    }

    public static String range(Gain gain) {
        return signed(gain.low()) + " to " + signed(gain.high());
    }

    public static String decimal(double value) {
        return String.format(Locale.ROOT, "%,.1f", value);
    }

    /** An amount that must not be shown as 0 unless it is. */
    public static String amount(double value) {
        return value > 0 && value < 0.5 ? "<1" : whole(value);
    }

    public static String percent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%.2f%%", 100 * share) : "unknown";
    }

    public static String wholePercent(double share) {
        return Math.round(100 * share) + "%";
    }

    /** A criterion's value, without a unit unless it is a share. */
    public static String value(Criterion criterion, double value) {
        if (criterion == Criterion.FILL_RATE) {
            return percent(value);
        }
        return criterion.isShare() ? wholePercent(value) : whole(value);
    }

    public static String money(double value, ForestCase forest) {
        return whole(value) + " " + forest.settings().currency();
    }

    /** With two decimals, for the money of one m³ or one hour. */
    public static String price(double value, ForestCase forest) {
        return String.format(Locale.ROOT, "%,.2f ", Math.round(100 * value) / 100.0)
                + forest.settings().currency();
    }

    public static String count(long number, String noun) {
        return whole((double) number) + " " + noun + (number == 1 ? "" : "s");
    }

    public static String times(long number) {
        return number == 1 ? "once" : number == 2 ? "twice" : count(number, "time");
    }

    /** An uncertain value as a planner would name it. */
    public static String uncertain(Parameter parameter) {
        return switch (parameter) {
            case STANDING_VOLUME -> "the volume on the blocks";
            case STUMPAGE -> "the fees for standing wood";
            case PRODUCTIVITY -> "the crews' pace";
            case HARVEST_COST -> "the cost of harvesting";
            case HAUL_COST -> "the cost of hauling";
            case HAUL_CAPACITY -> "the trucks' capacity";
            case LOWBED_HOURS -> "the lowbed's hours";
            case MACHINE_HOURS -> "the crews' hours";
            case MILL_CAPACITY -> "the mills' capacity";
            case YARD_CAPACITY -> "the room in the yards";
            case PRICE -> "the selling prices";
            case DEMAND -> "the customers' demand";
        };
    }

    /** A keyword as a phrase. */
    public static String phrase(Enum<?> constant) {
        return Keyword.of(constant).replace('_', ' ');
    }

    /** As "a, b and c". Of a long list, the first few and a count. */
    public static String listing(List<String> items) {
        List<String> shown =
                new ArrayList<>(items.subList(0, items.size() > MOST_LISTED ? MOST_LISTED - 1 : items.size()));
        if (shown.size() < items.size()) {
            shown.add(items.size() - shown.size() + " more");
        }
        String last = shown.remove(shown.size() - 1);
        return shown.isEmpty() ? last : String.join(", ", shown) + " and " + last;
    }
}
