package dev.forecut.simulator;

/**
 * Rule 4. Process and sell as planned. Put a shortfall where it loses least and a surplus where it earns most, with contracts
 * valued at price plus shortage cost.
 */
final class ProcessAndSell implements Rule {
    @Override
    public void apply(Replay replay, int period) {
        for (int mill = 0; mill < replay.forest.mills().size(); mill++) {
            MillDispatch dispatch = new MillDispatch(replay, mill, period);
            dispatch.followPlan();
            dispatch.coverContracts();
            dispatch.placeSurplus();
            useLogs(replay, mill, period, dispatch.processed(), replay.ledger.processedM3);
            useLogs(replay, mill, period, dispatch.soldAsLogs(), replay.ledger.soldM3);
            replay.ledger.processing +=
                    dispatch.processed().totalM3() * replay.forest.mill(mill).processingPerM3();
            for (OrderBook.Line line : dispatch.lines()) {
                replay.ledger.sales += line.sold() * line.price;
                if (line.terms.isContract()) {
                    replay.ledger.settleContract(line.quantity, line.sold(), line.price, line.terms.shortageCost());
                }
            }
        }
    }

    private static void useLogs(Replay replay, int mill, int period, Stock used, double[] m3ByProduct) {
        for (int lot = used.next(0); lot >= 0; lot = used.next(lot + 1)) {
            replay.yard(mill).take(lot, used.m3(lot));
            m3ByProduct[replay.lots.product(lot)] += used.m3(lot);
            replay.ledger.usedM3Days += used.m3(lot) * replay.lots.ageDays(lot, period);
        }
    }
}
