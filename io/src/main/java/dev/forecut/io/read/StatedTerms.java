package dev.forecut.io.read;

import dev.forecut.io.table.Row;
import dev.forecut.io.table.YesOrNo;

/**
 * Counts of the inputs that are converted when a case is read, and so cannot be counted afterwards. For example, the end of a permit
 * becomes a closure. The command {@code check} reports these counts.
 *
 * @param homeLimits the machines with a {@code max_home_km}
 * @param permits the blocks with a {@code cut_until}
 */
public record StatedTerms(
        long homeLimits,
        long machinesWithRates,
        long timeOffRows,
        long permits,
        long finishedBlocks,
        long millsWithDaysOfStock) {
    static StatedTerms of(KeptRows rows) {
        return new StatedTerms(
                rows.of(CaseTable.MACHINES).stream()
                        .filter(row -> row.has("home") && row.has("max_home_km"))
                        .count(),
                rows.of(CaseTable.MACHINE_RATES).stream()
                        .map(row -> row.text("machine"))
                        .distinct()
                        .count(),
                rows.of(CaseTable.TIME_OFF).size(),
                rows.of(CaseTable.BLOCKS).stream()
                        .filter(row -> row.has("cut_until"))
                        .count(),
                rows.of(CaseTable.HARVESTED).stream()
                        .filter(StatedTerms::isFinished)
                        .map(row -> row.text("block"))
                        .distinct()
                        .count(),
                rows.of(CaseTable.MILLS).stream()
                        .filter(row -> row.has("min_stock_days") && row.peek("min_stock_days") > 0)
                        .count());
    }

    private static boolean isFinished(Row row) {
        return YesOrNo.read(row.text("finished"), fault -> {});
    }
}
