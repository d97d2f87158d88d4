package dev.forecut.evaluation.answers;

import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.ResultTable;
import java.util.List;

/**
 * What one variant of a case does to one plan, in the expected scenario.
 *
 * @param surprise when the crews carry on with their sequence
 * @param known when the change is known from the first period, and the plan is improved for it
 * @param breakEvenPrice the mean price at which the contracts that it adds would leave {@code known} at 0; NaN if it adds none, or
 *     delivers nothing on them at any price
 * @param addedUnits what the improved plan delivers on those contracts
 * @param owedUnits what they ask for
 */
public record WhatIf(
        String variant, Effect surprise, Effect known, double breakEvenPrice, double addedUnits, double owedUnits) {
    /**
     * A plan in the variant.
     *
     * @param netProfitChange its net profit less the base's
     * @param brokenM3 what it misses of the rules
     * @param moreBrokenM3 that, less what the base misses
     * @param moreCutM3 what it cuts, less what the base does
     */
    public record Effect(double netProfitChange, double brokenM3, double moreBrokenM3, double moreCutM3) {}

    public static final ResultTable<WhatIf> TABLE = new ResultTable<>(
            "what_if.csv",
            List.of(
                    ResultTable.plain("variant", ResultTable.Unit.NAME, WhatIf::variant),
                    ResultTable.plain("surprise", ResultTable.Unit.MONEY, each -> each.surprise.netProfitChange),
                    ResultTable.plain("surprise_broken_m3", ResultTable.Unit.M3, each -> each.surprise.brokenM3),
                    ResultTable.plain("known", ResultTable.Unit.MONEY, each -> each.known.netProfitChange),
                    ResultTable.plain("known_broken_m3", ResultTable.Unit.M3, each -> each.known.brokenM3),
                    ResultTable.perM3("break_even_price", WhatIf::breakEvenPrice)));

    public String sentence(ForestCase forest) {
        String contracts = owedUnits == 0
                ? ""
                : Double.isNaN(breakEvenPrice)
                        ? " The plan delivers nothing on the added contracts, even at a high price, so no price at which they break even was found."
                        : " The plan then delivers " + Words.whole(addedUnits) + " of the " + Words.whole(owedUnits)
                                + " units that the added contracts ask for, and those contracts break even at a price of "
                                + Words.price(breakEvenPrice, forest) + ".";
        return variant + ": as a surprise, it " + words(surprise, forest) + ". Known from the start, it "
                + words(known, forest) + "." + contracts;
    }

    private static String words(Effect effect, ForestCase forest) {
        long change = Math.round(effect.netProfitChange);
        double moreM3 = effect.moreBrokenM3;
        return (change == 0
                        ? "leaves the net profit as it is"
                        : (change > 0 ? "earns " : "costs ") + Words.money(Math.abs(effect.netProfitChange), forest))
                + (Math.abs(effect.moreCutM3) < 0.5 ? "" : ", with " + moreOrLess(effect.moreCutM3) + " cut")
                + (Math.abs(moreM3) < 0.5
                        ? ""
                        : ", and the volumes that your rules set are missed by " + moreOrLess(moreM3));
    }

    private static String moreOrLess(double m3) {
        return Words.whole(Math.abs(m3)) + " m³ " + (m3 > 0 ? "more" : "less");
    }
}
