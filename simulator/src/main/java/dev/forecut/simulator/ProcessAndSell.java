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
            for (int place = 0; place < dispatch.processed.size(); place++) {
                replay.process(mill, period, dispatch.processed.lotAt(place), dispatch.processed.m3At(place));
            }
            for (int place = 0; place < dispatch.soldAsLogs.size(); place++) {
                replay.sellLogs(mill, period, dispatch.soldAsLogs.lotAt(place), dispatch.soldAsLogs.m3At(place));
            }
            replay.note(diary -> diary.sales.addAll(dispatch.logSales));
            replay.ledger.processing +=
                    dispatch.processed.totalM3() * replay.forest.mill(mill).processingPerM3();
            for (OrderBook.Line line : dispatch.book.lines) {
                replay.settle(line.index, line.logs, line.outputs);
            }
        }
    }
}
