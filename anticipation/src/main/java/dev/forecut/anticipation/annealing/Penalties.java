package dev.forecut.anticipation.annealing;

import dev.forecut.core.rules.RuleUse;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Scorer;
import java.util.Arrays;

/**
 * Adaptive penalties for broken rules. The search may pass through plans that break rules, because a rule that ties
 * many stops together leaves few paths from one feasible plan to another. A rule's penalty rises while solved plans
 * keep breaking it, and falls again once they keep it.
 */
@SuppressWarnings("EnumOrdinal") // An array by rule is read for every trial.
final class Penalties {
    private static final Rule[] RULES = Rule.values();
    private static final int NEEDLESS_MOVES = RULES.length;

    private final AnnealingTuning tuning;
    private final double perM3;
    private final double perCount;
    private final double perBreach;
    private final double perWaitingM3;

    /** The multiplier of each rule's penalty. The last entry is for needless moves. */
    private final double[] factors = new double[RULES.length + 1];

    private double strictness = 1;

    /** Multiplies the penalties for broken and missed rules, so that missing less of the rules outweighs profit. */
    private double urgency = 1;

    Penalties(Scale scale, AnnealingTuning tuning) {
        this.tuning = tuning;
        perM3 = tuning.strainPrice() * scale.salesPerM3();
        perCount = tuning.countPrice() * scale.stopSales();
        perBreach = tuning.breachPrice() * scale.stopSales();
        perWaitingM3 = tuning.waitingPrice() * scale.salesPerM3();
        Arrays.fill(factors, 1);
    }

    /**
     * Scales the penalties for broken rules but not those for missed ones (see {@link Measure#MISSED_M3}), so that the
     * search stops breaking a rule even if it then misses more.
     */
    void setStrictness(double factor) {
        strictness = factor;
    }

    /** The total penalty of the scorer's plan, which is infinite if the plan breaks a lock. */
    double of(Scorer scorer) {
        if (scorer.count(Rule.LOCKED) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double breaches = factors[NEEDLESS_MOVES] * perBreach * scorer.total(Measure.NEEDLESS_MOVES);
        for (Rule rule : RULES) {
            int count = scorer.count(rule);
            if (count > 0) {
                double distance = scorer.distance(rule);
                breaches += factors[rule.ordinal()]
                        * (rule.mend == Rule.Mend.VOLUMES
                                ? perM3 * distance + perCount * count
                                : perBreach * (count + distance) / 2);
            }
        }
        double misses = perM3 * scorer.total(Measure.MISSED_M3) + perCount * scorer.total(Measure.MISSED_RULES);
        return urgency * (strictness * breaches + misses) + ofWaiting(scorer);
    }

    double ofWaiting(Scorer scorer) {
        return perWaitingM3 * scorer.total(Measure.WAITING_M3);
    }

    /**
     * Raises or lowers each penalty according to the scorer's plan, whose volumes must be optimal for its routes.
     * Missing up to {@code unavoidableM3} of the rules that force work is accepted.
     */
    void adapt(Scorer scorer, double unavoidableM3) {
        for (Rule rule : RULES) {
            adapt(rule.ordinal(), scorer.count(rule) > 0);
        }
        adapt(NEEDLESS_MOVES, scorer.total(Measure.NEEDLESS_MOVES) > 0);
        boolean missesMore = scorer.total(Measure.MISSED_M3) > unavoidableM3 + RuleUse.KEPT_WITHIN_M3;
        urgency = Math.max(1, Math.min(tuning.mostUrgency(), urgency * step(missesMore)));
    }

    private void adapt(int price, boolean isBroken) {
        factors[price] = Math.max(
                tuning.leastPriceFactor(), Math.min(tuning.mostPriceFactor(), factors[price] * step(isBroken)));
    }

    private double step(boolean isBroken) {
        return isBroken ? tuning.priceRise() : tuning.priceFall();
    }

    double perM3(Rule rule) {
        return urgency * factors[rule.ordinal()] * perM3;
    }

    double urgency() {
        return urgency;
    }
}
