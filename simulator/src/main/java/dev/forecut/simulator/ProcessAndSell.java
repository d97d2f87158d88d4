package dev.forecut.simulator;

/**
 * Rule 4. Process and sell as planned. Put a shortfall where it loses least and a surplus where it earns most, with contracts
 * valued at price plus shortage cost.
 */
final class ProcessAndSell implements Rule {
    @Override
    public void apply(Replay replay, int period) {
        for (int mill = 0; mill < replay.yards.length; mill++) {
            MillDispatch dispatch = replay.takeDispatch(mill, period);
            dispatch.placeSurplus();
            useLogs(replay, mill, period, dispatch.processed, replay.ledger.processedM3);
            useLogs(replay, mill, period, dispatch.soldAsLogs, replay.ledger.soldM3);
            replay.ledger.processing +=
                    dispatch.processed.totalM3() * replay.forest.mill(mill).processingPerM3();
            for (OrderBook.Line line : dispatch.book.lines) {
                replay.ledger.sales += line.sold() * line.price;
                if (line.terms.isContract()) {
                    replay.ledger.settleContract(line.quantity, line.sold(), line.price, line.terms.shortageCost());
                }
            }
        }
    }

    private static void useLogs(Replay replay, int mill, int period, Stock used, double[] m3ByProduct) {
        for (int place = 0; place < used.size(); place++) {
            int lot = used.lotAt(place);
            double m3 = replay.yards[mill].take(lot, used.m3At(place));
            m3ByProduct[replay.lots.product(lot)] += m3;
            replay.ledger.usedM3Days += m3 * replay.lots.ageDays(lot, period);
        }
    }
}
