package dev.forecut.evaluation;

import dev.forecut.io.table.CsvWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes {@code batch.csv}. */
public final class BatchTable {
    public static final String FILE = "batch.csv";

    private static final String HEADER = "variant folder status recommended net_profit_mean difference ci_low ci_high"
            + " move_cost moves harvest_m3 machine_periods changes error returns broken_m3";

    private BatchTable() {}

    /** The base is the first. */
    public static String csv(List<VariantResult> results) {
        return CsvWriter.write(
                List.of(HEADER.split(" ", -1)), results.stream().map(result -> row(result, results.get(0))));
    }

    private static List<Object> row(VariantResult result, VariantResult base) {
        Optional<VariantResult.Pick> pick = Optional.ofNullable(result.pick());
        Optional<Gain> gain = result.over(base);
        return List.of(
                result.name(),
                result.folder(),
                result.hasFailed() ? "failed" : "done",
                cell(pick, VariantResult.Pick::plan),
                cell(result.netProfitMean(base), mean -> mean),
                cell(gain, Gain::mean),
                cell(gain, Gain::low),
                cell(gain, Gain::high),
                cell(pick, VariantResult.Pick::moveCost),
                cell(pick, VariantResult.Pick::moves),
                cell(pick, VariantResult.Pick::harvestM3),
                cell(pick, VariantResult.Pick::machinePeriods),
                result.changes(),
                result.failure(),
                cell(pick, VariantResult.Pick::returns),
                cell(pick, VariantResult.Pick::brokenM3));
    }

    private static <T> Object cell(Optional<T> source, Function<T, @Nullable Object> value) {
        return source.map(value).orElse("");
    }
}
