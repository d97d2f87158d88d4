package dev.forecut.simulator;

import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Plan;

/**
 * Rule 3. Buy as planned. A contract is threatened if, with the wood at the mill, it would fall further short than the plan
 * meant it to. Cover it from open offers, best first, while buying and processing cost less than the shortage: its price and
 * its shortage cost.
 */
final class BuyLogs implements Rule {
    @Override
    public void apply(Replay replay, int period) {
        for (Plan.Purchase purchase : replay.orders.in(period).purchases) {
            replay.buy(purchase.offer(), purchase.m3());
        }
        for (int mill = 0; mill < replay.forest.mills().size(); mill++) {
            int[] offers = replay.orders.at(mill, period).offers;
            if (offers.length > 0) {
                MillDispatch trial = new MillDispatch(replay, mill, period);
                if (!coverContracts(replay, trial, offers)) {
                    replay.keepDispatch(mill, trial);
                }
            }
        }
    }

    /** The dispatch is a trial: only the purchases are real. True if there were any. */
    private static boolean coverContracts(Replay replay, MillDispatch trial, int[] offers) {
        for (boolean bought = false; ; bought = true) {
            int bestOffer = -1;
            Use best = null;
            double bestGain = 0;
            for (int offer : offers) {
                PurchaseOffer terms = replay.forest.purchases().get(offer);
                Use use = replay.onOfferM3(offer) > Tolerance.ZERO_M3 ? trial.bestCover(replay.lots.of(terms)) : null;
                if (use != null && use.valuePerM3() - replay.conditions.price(terms) > bestGain) {
                    bestGain = use.valuePerM3() - replay.conditions.price(terms);
                    best = use;
                    bestOffer = offer;
                }
            }
            if (best == null) {
                return bought;
            }
            trial.useBought(best, replay.buy(bestOffer, best.m3()));
        }
    }
}
