package dev.forecut.api;

import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.answers.WhatIf;

/**
 * What one variant of a case does to one plan, as a row of {@code what_if.csv}. Money is in the case's currency.
 *
 * @param variant its name
 * @param surprise the net profit, less the base's, when the crews carry on with their sequence
 * @param surpriseBrokenM3 what the plan then misses of the rules
 * @param known the net profit, less the base's, when the change is known from the first period and the plan is improved for it
 * @param knownBrokenM3 what the plan then misses of the rules
 * @param breakEvenPrice the price at which the contracts that it adds leave {@code known} at 0; NaN if there is none
 * @param text the same in words
 */
public record WhatIfResult(
        String variant,
        double surprise,
        double surpriseBrokenM3,
        double known,
        double knownBrokenM3,
        double breakEvenPrice,
        String text) {
    static WhatIfResult of(ForestCase base, WhatIf row) {
        return new WhatIfResult(
                row.variant(),
                row.surprise().netProfitChange(),
                row.surprise().brokenM3(),
                row.known().netProfitChange(),
                row.known().brokenM3(),
                row.breakEvenPrice(),
                row.sentence(base));
    }
}
