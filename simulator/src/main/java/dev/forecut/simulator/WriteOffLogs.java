package dev.forecut.simulator;

import dev.forecut.core.plan.Plan;

/** Rule 5. Write off as planned, then whatever else has expired, then the oldest wood that does not fit its yard. */
final class WriteOffLogs implements Rule {
    @Override
    public void apply(Replay replay, int period) {
        for (Plan.Pile pile : replay.orders.in(period).writeOffs) {
            writeOff(replay, replay.stockAt(pile.site()), pile.lot(), pile.m3());
        }
        for (int block = replay.stocked.nextSetBit(0); block >= 0; block = replay.stocked.nextSetBit(block + 1)) {
            writeOffLost(replay, replay.roadsides[block], period);
        }
        for (int mill = 0; mill < replay.yards.length; mill++) {
            Stock yard = replay.yards[mill];
            writeOffLost(replay, yard, period);
            double overflowM3 = yard.totalM3() - replay.conditions.yardM3(mill, period);
            while (overflowM3 > DUST && yard.size() > 0) {
                int oldest = yard.lotAt(0);
                for (int place = 1; place < yard.size(); place++) {
                    oldest = replay.lots.ageDays(yard.lotAt(place), period) > replay.lots.ageDays(oldest, period)
                            ? yard.lotAt(place)
                            : oldest;
                }
                overflowM3 -= writeOff(replay, yard, oldest, overflowM3);
            }
        }
    }

    private static void writeOffLost(Replay replay, Stock stock, int period) {
        for (int place = stock.size() - 1; place >= 0; place--) {
            if (replay.lots.isLost(stock.lotAt(place), period)) {
                writeOff(replay, stock, stock.lotAt(place), stock.m3At(place));
            }
        }
    }

    private static double writeOff(Replay replay, Stock stock, int lot, double wantedM3) {
        double m3 = stock.take(lot, wantedM3);
        replay.ledger.writeOffs += m3 * replay.forest.settings().costs().writeOffPerM3();
        replay.ledger.writtenOffM3[replay.lots.product(lot)] += m3;
        return m3;
    }
}
