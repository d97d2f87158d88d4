package dev.forecut.anticipation.annealing;

/**
 * The settings of the {@link Annealer}. How often each kind of edit is tried is set in {@link Edit}. Temperatures and
 * penalties are relative to the case's {@link Scale}.
 *
 * @param neighbours how many of the nearest blocks count as a block's neighbours
 * @param meanNeighbourRank how far down that list an edit looks, on average
 * @param rivals an edit takes the best of up to this many random blocks or trading partners
 * @param tries how many blocks may be drawn to find each of those candidates
 * @param longestString the most stays in a row that an edit takes out or puts in
 * @param staysInARun about how many of a machine's stays an edit lays out again
 * @param matchedShare the share of trades in which both strings have about the same volume, which spares a large plan
 *     many moves
 * @param unmatchedHour in a trade, each hour by which the two strings' work differs counts as this many lowbed hours
 * @param mostAddedRideHours a trade between neighbours is not tried if it adds more lowbed hours than this
 * @param planes how many solved plans the estimate of the income remembers
 * @param trustedPlanes with fewer solved plans than this the estimate is poor, so the {@link MixPenalty} is multiplied
 *     by this over their number
 * @param mixQuadratic the weight of the squared difference between a product's supply and its supply in the last
 *     solved plan, measured in months of supply
 * @param mixHalfLifeDays after so many days, stocks have evened out half of such a difference
 * @param strainPrice the penalty for each m³ by which a rule on volumes is broken or missed, as a share of the sales
 *     per m³
 * @param countPrice the fixed penalty for each such rule, as a share of the sales of a mean stop
 * @param breachPrice the penalty for breaking a rule that only a change of routes can satisfy, as a share of the sales
 *     of a mean stop
 * @param waitingPrice the price of each m³ that a crew has no time for while it waits for another
 * @param priceRise a rule's penalty is multiplied by this when a solved plan breaks the rule
 * @param priceFall a rule's penalty is multiplied by this when a solved plan keeps the rule
 * @param leastPriceFactor the lowest multiple of its initial value that a rule's penalty can reach
 * @param mostPriceFactor the highest multiple of its initial value that a rule's penalty can reach
 * @param mostUrgency the largest factor by which penalties rise while plans miss more of the rules than is unavoidable
 * @param polishHot the first temperature of {@link Annealer#polish}
 * @param polishCold the last temperature of a polish
 * @param mendRise penalties are multiplied by this in each step of {@link Annealer#mend}
 * @param mendSteps the largest number of such steps
 * @param mendWorkPerTour the work of each such step, per machine and period
 */
record AnnealingTuning(
        int neighbours,
        double meanNeighbourRank,
        int rivals,
        int tries,
        int longestString,
        double staysInARun,
        double matchedShare,
        double unmatchedHour,
        double mostAddedRideHours,
        int planes,
        double trustedPlanes,
        double mixQuadratic,
        double mixHalfLifeDays,
        double strainPrice,
        double countPrice,
        double breachPrice,
        double waitingPrice,
        double priceRise,
        double priceFall,
        double leastPriceFactor,
        double mostPriceFactor,
        double mostUrgency,
        double polishHot,
        double polishCold,
        double mendRise,
        int mendSteps,
        int mendWorkPerTour) {
    static final AnnealingTuning DEFAULT = new AnnealingTuning(
            /* neighbours= */ 40,
            /* meanNeighbourRank= */ 6,
            /* rivals= */ 3,
            /* tries= */ 8,
            /* longestString= */ 2,
            /* staysInARun= */ 3.5,
            /* matchedShare= */ 0.6,
            /* unmatchedHour= */ 0.03,
            /* mostAddedRideHours= */ 1,
            /* planes= */ 16,
            /* trustedPlanes= */ 5,
            /* mixQuadratic= */ 0.01,
            /* mixHalfLifeDays= */ 40,
            /* strainPrice= */ 1,
            /* countPrice= */ 0.01,
            /* breachPrice= */ 0.5,
            /* waitingPrice= */ 0.3,
            /* priceRise= */ 1.5,
            /* priceFall= */ 0.85,
            /* leastPriceFactor= */ 0.3,
            /* mostPriceFactor= */ 1e3,
            /* mostUrgency= */ 100,
            /* polishHot= */ 0.01,
            /* polishCold= */ 0.001,
            /* mendRise= */ 3,
            /* mendSteps= */ 8,
            /* mendWorkPerTour= */ 200);
}
