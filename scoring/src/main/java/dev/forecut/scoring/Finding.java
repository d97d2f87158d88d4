package dev.forecut.scoring;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.RuleRow;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Locale;

/**
 * A rule that a plan breaks, where, and by how much.
 *
 * @param machine or {@link #NONE}, as are the block and the period if the rule is about none
 * @param amount in the rule's unit
 * @param text a sentence for the planner
 */
public record Finding(Rule rule, int machine, int block, int period, double amount, String text)
        implements Serializable {
    public static final int NONE = -1;

    /** By period, with those of no period last, and then by machine and block. */
    public static final Comparator<Finding> ORDER = Comparator.<Finding>comparingInt(
                    finding -> finding.period == NONE ? Integer.MAX_VALUE : finding.period)
            .thenComparingInt(Finding::machine)
            .thenComparingInt(Finding::block)
            .thenComparing(Finding::rule);

    /** For a row of the planner's own rules, which the sentence names. */
    public static Finding of(ForestCase forest, RuleRow row, int machine, int block, int period, double m3) {
        Rule rule =
                switch (row.kind()) {
                    case MIN_M3, MAX_M3 -> Rule.HARVEST_LIMITS;
                    default -> Rule.valueOf(row.kind().name());
                };
        return new Finding(
                rule,
                machine,
                block,
                period,
                m3,
                "The plan " + (row.isCap() ? "cuts " + m3(m3) + " too much for" : "is " + m3(m3) + " short of")
                        + " the rule \"" + row.words(forest) + "\" (" + row.place(forest) + ").");
    }

    static String m3(double m3) {
        return String.format(Locale.ROOT, m3 < 10 ? "%.2f m³" : "%,.0f m³", m3);
    }

    static String hours(double hours) {
        return String.format(Locale.ROOT, hours < 1 ? "%.2f hours" : "%,.1f hours", hours);
    }
}
