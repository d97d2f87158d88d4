package dev.forecut.anticipation.annealing;

import dev.forecut.core.rules.RuleUse;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Scorer;
import java.util.Arrays;

/**
 * What the search pays for broken rules. It may pass through plans that break them, since rules that tie many stops together leave few
 * ways from one workable plan to another. A rule's price rises while solved plans keep breaking it, and falls again once they do not.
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

    /** By rule, and last for needless moves: what multiplies the usual price. */
    private final double[] factors = new double[RULES.length + 1];

    private double strictness = 1;

    /** Multiplies every price, so that missing less of the rules outweighs profit. */
    private double urgency = 1;

    Penalties(Scale scale, AnnealingTuning tuning) {
        this.tuning = tuning;
        perM3 = tuning.strainPrice() * scale.salesPerM3();
        perCount = tuning.countPrice() * scale.stopSales();
        perBreach = tuning.breachPrice() * scale.stopSales();
        perWaitingM3 = tuning.waitingPrice() * scale.salesPerM3();
        Arrays.fill(factors, 1);
    }

    /** Multiplies the prices of broken rules but not that of a miss, so that the search keeps a rule even if it then misses more. */
    void setStrictness(double factor) {
        strictness = factor;
    }

    /** It is infinite for a plan that breaks a lock. */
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

    /** Takes a plan whose volumes are the best for its routes, and what some plan is known to miss of the rules that force work. */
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
