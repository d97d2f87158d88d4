package dev.forecut.anticipation.annealing;

import dev.forecut.core.rules.RuleUse;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Scorer;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * What the search pays for broken rules. It may pass through plans that break them, since rules that tie many stops together leave few
 * ways from one workable plan to another. A rule's price rises while solved plans keep breaking it, and falls again once they do not.
 */
final class Penalties {
    private static final Rule[] RULES = Rule.values();

    /** A price stays within these multiples of its usual one. */
    private static final double LEAST_FACTOR = AnnealingTuning.p("least", 0.3);

    private static final double MOST_FACTOR = 1e3;
    private static final double MOST_URGENCY = AnnealingTuning.p("urg", 100);
    private static final int NEEDLESS = RULES.length;

    private final Scale scale;
    private final AnnealingTuning tuning;

    /** By rule, and last for needless moves. */
    private final double[] factors = new double[RULES.length + 1];

    private double strictness = 1;
    private double missStrictness = 1;

    /** Multiplies every price, so that missing less of the rules outweighs profit. */
    private double urgency = 1;

    Penalties(Scale scale, AnnealingTuning tuning) {
        this.scale = scale;
        this.tuning = tuning;
        Arrays.fill(factors, 1);
    }

    /** Multiplies every price, so that a search can grow stricter as it cools. */
    void setStrictness(double factor, boolean sparesMisses) {
        strictness = factor;
        missStrictness = sparesMisses ? missStrictness : factor;
    }

    /** It is infinite for a plan that breaks a lock. */
    double of(Scorer scorer) {
        if (scorer.count(Rule.LOCKED) > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double perM3 = tuning.strainPrice() * scale.salesPerM3();
        double perStop = tuning.breachPrice() * scale.stopSales();
        double price = factors[NEEDLESS] * perStop * scorer.total(Measure.NEEDLESS_MOVES);
        double misses = MISS * perM3 * scorer.total(Measure.MISSED_M3) + FIX * perStop * scorer.total(Measure.MISSED_RULES);
        for (Rule rule : RULES) {
            int count = scorer.count(rule);
            if (count > 0) {
                double distance = scorer.distance(rule);
                price += factors[rule.ordinal()]
                        * (rule.mend == Rule.Mend.VOLUMES
                                ? perM3 * distance + FIX * perStop * count
                                : perStop * (count + distance) / 2);
            }
        }
        return urgency * (strictness * price + missStrictness * misses)
                + tuning.waitingPrice() * scale.salesPerM3() * scorer.total(Measure.WAITING_M3);
    }

    static final double FIX = AnnealingTuning.p("fix", 0.02);
    static final double MISS = AnnealingTuning.p("miss", 1);

    /** Takes a plan whose volumes are the best for its routes, and what some plan is known to miss of the rules that force work. */
    void adapt(Scorer scorer, double unavoidableM3) {
        for (Rule rule : RULES) {
            adapt(rule.ordinal(), scorer.count(rule) > 0);
        }
        adapt(NEEDLESS, scorer.total(Measure.NEEDLESS_MOVES) > 0);
        boolean missesMore = scorer.total(Measure.MISSED_M3) > unavoidableM3 + RuleUse.KEPT_WITHIN_M3;
        urgency = Math.max(1, Math.min(MOST_URGENCY, urgency * (missesMore ? tuning.priceRise() : tuning.priceFall())));
    }

    double perM3(Rule rule) {
        return urgency * strictness * factors[rule.ordinal()] * tuning.strainPrice() * scale.salesPerM3();
    }

    double urgency() {
        return urgency;
    }

    private void adapt(int price, boolean isBroken) {
        factors[price] = Math.max(
                LEAST_FACTOR,
                Math.min(MOST_FACTOR, factors[price] * (isBroken ? tuning.priceRise() : tuning.priceFall())));
    }

    public String toString() {
        return Arrays.toString(
                DoubleStream.of(factors).map(f -> Math.round(10 * f) / 10.0).toArray());
    }
}
