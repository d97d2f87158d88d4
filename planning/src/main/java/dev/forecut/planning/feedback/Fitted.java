package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Calm;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Tours;
import dev.forecut.tactical.VolumePlanner;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Routes with their best volumes and flows, and what the scorer makes of them.
 *
 * @param schedule in the expected scenario
 * @param breaches how far it is from keeping the rules that every workable plan keeps; 0 if it does
 * @param changeCost see {@link ChangeCosts#of}
 */
record Fitted(
        VolumePlanner.Routed routed,
        Schedule schedule,
        Map<Measure, Double> totals,
        double breaches,
        double changeCost) {
    Tours tours() {
        return routed.tours();
    }

    VolumePlanner.Planned planned() {
        return routed.planned();
    }

    List<Target> targets() {
        return planned().plan().targets();
    }

    double total(Measure measure) {
        return totals.getOrDefault(measure, 0.0);
    }

    double netProfit() {
        return planned().profit() - schedule.moveCost();
    }

    /** What it misses of the rules that force work, in its own scenario. */
    double missedM3() {
        return (total(Measure.MISSED_RULES) > 0 ? total(Measure.MISSED_M3) : 0) + routed.missedStockM3();
    }

    /** The net profit, less the prices of its unrest and its changes. */
    double worth(Calm calm) {
        return netProfit() - calm.price(this::total) - changeCost;
    }

    boolean missesMoreThan(double otherM3) {
        return missedM3() > otherM3 + RuleUse.KEPT_WITHIN_M3;
    }

    /** Below 0 if it keeps the rules better than the other does, above 0 if worse, and else 0. */
    int compareRules(Fitted other) {
        if (Math.abs(breaches - other.breaches) > RuleUse.KEPT_WITHIN_M3) {
            return Double.compare(breaches, other.breaches);
        }
        return missesMoreThan(other.missedM3()) ? 1 : other.missesMoreThan(missedM3()) ? -1 : 0;
    }

    /** It keeps the rules better, or as well and nets no less. */
    boolean isNoWorseThan(Fitted other) {
        int rules = compareRules(other);
        return rules < 0 || (rules == 0 && netProfit() >= other.netProfit());
    }

    /** It keeps the rules better, or as well and is worth more by some amount, which may be negative. */
    boolean beats(Fitted other, Calm calm, double byAtLeast) {
        int rules = compareRules(other);
        return rules < 0 || (rules == 0 && worth(calm) > other.worth(calm) + byAtLeast);
    }

    /** The rival, if it gains more than rounding. */
    Fitted orBetter(Optional<Fitted> rival, Calm calm) {
        return rival.filter(other -> other.beats(this, calm, calm.perMove() / 100))
                .orElse(this);
    }
}
