package dev.forecut.evaluation.answers;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.evaluation.Words;
import java.io.Serializable;

/**
 * A limit that binds a plan, in one period or in the whole year.
 *
 * @param table the one that states it, or {@code case.yaml}
 * @param row as a spreadsheet numbers it; 0 if no one row states it
 * @param name of the machine, mill or whatever else it is about
 * @param period -1 for the whole year
 * @param subject what it limits, as "the capacity of North"
 * @param size in its unit
 * @param isLeast whether it is a minimum; most limits are maximums
 * @param value what one more unit of it would add to the profit. That is negative for a minimum.
 * @param sparedM3 how much less of the rules that force work the plan would miss if it were eased by a unit
 */
public record LimitValue(
        String table,
        int row,
        String name,
        int period,
        String subject,
        Unit unit,
        double size,
        boolean isLeast,
        double value,
        double sparedM3)
        implements Serializable {

    /** What a limit counts. */
    public enum Unit {
        M3("m³"),
        HOURS("hour"),
        /** Of a mill's output. */
        UNITS("unit");

        private final String one;

        Unit(String one) {
            this.one = one;
        }
    }

    /** What easing it by one unit would add. */
    double gain() {
        return isLeast ? -value : value;
    }

    /** What easing all of it would add at that rate. It makes limits with different units comparable. */
    double weight() {
        return gain() * size;
    }

    boolean sparesRules() {
        return sparedM3 > RuleUse.KEPT_WITHIN_M3;
    }

    /** As "Raising the capacity of North". */
    String easing() {
        return (isLeast ? "Lowering " : "Raising ") + subject;
    }

    String perUnit(ForestCase forest) {
        return Words.price(Math.abs(value), forest) + " for each " + unit.one;
    }

    public String text(ForestCase forest) {
        return easing() + (period < 0 ? "" : " in " + forest.period(period).name()) + " by one " + unit.one + " would "
                + (gain() < 0 ? "cost " : "add ") + Words.price(Math.abs(value), forest)
                + (sparesRules()
                        ? ", and the plan would come " + Words.decimal(sparedM3)
                                + " m³ closer to the volumes that your rules require."
                        : ".");
    }
}
