package dev.forecut.evaluation.report;

import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.VariantResult;
import dev.forecut.evaluation.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;

/** Writes {@code batch.html}: each variant's difference from the base, with its interval. It has no script. */
public final class BatchPage {
    public static final String FILE = "batch.html";

    private BatchPage() {}

    /** The base is the first result. */
    public static String html(String name, String currency, List<VariantResult> results, String provenance) {
        List<Gain> gains = results.stream()
                .flatMap(result -> result.over(results.get(0)).stream())
                .toList();
        double least = Math.min(0, gains.stream().mapToDouble(Gain::low).min().orElse(0));
        double span = Math.max(1, gains.stream().mapToDouble(Gain::high).max().orElse(0) - least);
        DoubleFunction<String> percent = value -> String.format(Locale.ROOT, "%.2f", 3 + 94 * (value - least) / span);
        return Page.render(
                "batch.html",
                Map.of(
                        "name",
                        name,
                        "currency",
                        currency,
                        "provenance",
                        provenance,
                        "zero",
                        percent.apply(0),
                        "variants",
                        results.stream()
                                .map(result -> row(result, results.get(0), percent))
                                .toList()),
                "");
    }

    private static Map<String, Object> row(VariantResult result, VariantResult base, DoubleFunction<String> percent) {
        VariantResult.Pick pick = result.pick();
        return StudyData.ordered(
                "name",
                result.name(),
                "folder",
                result.folder(),
                "changes",
                result.changes(),
                "failure",
                result.failure(),
                "warnings",
                result.warnings(),
                "pick",
                pick == null
                        ? List.of()
                        : List.of(Map.of(
                                "plan",
                                pick.plan(),
                                "netProfit",
                                Words.whole(pick.netProfitMean()),
                                "moveCost",
                                Words.whole(pick.moveCost()),
                                "moves",
                                Words.whole((double) pick.moves()),
                                "harvest",
                                Words.whole(pick.harvestM3()))),
                "gain",
                result.over(base).stream()
                        .filter(gain -> !result.name().equals(base.name()))
                        .map(gain -> Map.of(
                                "mean",
                                Words.signed(gain.mean()),
                                "interval",
                                Words.range(gain) + (gain.includesZero() ? ", includes zero" : ""),
                                "low",
                                percent.apply(gain.low()),
                                "middle",
                                percent.apply(gain.mean()),
                                "high",
                                percent.apply(gain.high())))
                        .toList());
    }
}
