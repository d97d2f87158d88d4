package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import java.util.Locale;

/** Numbers as the terminal shows them, alike in every locale. */
final class Words {
    private Words() {}

    static String whole(double value) {
        return String.format(Locale.ROOT, "%,d", Math.round(value));
    }

    static String decimal(double value) {
        return String.format(Locale.ROOT, "%,.1f", value);
    }

    /** An amount that must not be shown as 0 unless it is. */
    static String amount(double value) {
        return value > 0 && value < 0.5 ? "<1" : whole(value);
    }

    static String percent(double share) {
        return Double.isFinite(share) ? String.format(Locale.ROOT, "%.2f%%", 100 * share) : "unknown";
    }

    static String money(double value, ForestCase forest) {
        return whole(value) + " " + forest.settings().currency();
    }

    static String count(long number, String noun) {
        return whole((double) number) + " " + noun + (number == 1 ? "" : "s");
    }
}
