package dev.forecut.simulator;

import dev.forecut.core.model.Site;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Plan;

/** Rule 5. Write off as planned, then whatever else has expired, then the oldest wood that does not fit its yard. */
final class WriteOffLogs implements Rule {
    @Override
    public void apply(Replay replay, int period) {
        for (Plan.Pile pile : replay.orders.in(period).writeOffs) {
            replay.writeOff(pile.site(), period, pile.lot(), pile.m3());
        }
        for (int block = replay.stocked.nextSetBit(0); block >= 0; block = replay.stocked.nextSetBit(block + 1)) {
            writeOffLost(replay, Site.roadside(block), period);
        }
        for (int mill = 0; mill < replay.yards.length; mill++) {
            Stock yard = replay.yards[mill];
            writeOffLost(replay, Site.yard(mill), period);
            double overflowM3 = yard.totalM3() - replay.conditions.yardM3(mill, period);
            while (overflowM3 > Tolerance.ZERO_M3 && yard.size() > 0) {
                int oldest = yard.lotAt(0);
                for (int place = 1; place < yard.size(); place++) {
                    oldest = replay.lots.ageDays(yard.lotAt(place), period) > replay.lots.ageDays(oldest, period)
                            ? yard.lotAt(place)
                            : oldest;
                }
                overflowM3 -= replay.writeOff(Site.yard(mill), period, oldest, overflowM3);
            }
        }
    }

    private static void writeOffLost(Replay replay, Site site, int period) {
        Stock stock = replay.stockAt(site);
        for (int place = stock.size() - 1; place >= 0; place--) {
            if (replay.lots.isLost(stock.lotAt(place), period)) {
                replay.writeOff(site, period, stock.lotAt(place), stock.m3At(place));
            }
        }
    }
}
