package dev.forecut.simulator;

import dev.forecut.core.plan.Plan;

/** Rule 5. Write off as planned, then whatever else has expired, then the oldest wood that does not fit its yard. */
final class WriteOffLogs implements Rule {
    @Override
    public void apply(Replay replay, int period) {
        for (Plan.Pile pile : replay.orders.in(period).writeOffs) {
            writeOff(replay, replay.stockAt(pile.site()), pile.lot(), pile.m3());
        }
        replay.forEachStock((site, stock) -> {
            for (int lot = stock.next(0); lot >= 0; lot = stock.next(lot + 1)) {
                if (replay.lots.isLost(lot, period)) {
                    writeOff(replay, stock, lot, stock.m3(lot));
                }
            }
        });
        for (int mill = 0; mill < replay.forest.mills().size(); mill++) {
            Stock yard = replay.yard(mill);
            double overflowM3 = yard.totalM3() - replay.conditions.yardM3(mill, period);
            while (overflowM3 > DUST) {
                int oldest = yard.next(0);
                for (int lot = oldest; lot >= 0; lot = yard.next(lot + 1)) {
                    oldest = replay.lots.ageDays(lot, period) > replay.lots.ageDays(oldest, period) ? lot : oldest;
                }
                overflowM3 = oldest < 0 ? 0 : overflowM3 - writeOff(replay, yard, oldest, overflowM3);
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
