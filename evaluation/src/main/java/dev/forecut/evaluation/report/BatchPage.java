package dev.forecut.evaluation.report;

import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.VariantResult;
import dev.forecut.evaluation.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Writes {@code batch.html}: each variant's difference from the base, with its interval. It has no script. */
public final class BatchPage {
    public static final String FILE = "batch.html";

    private record Row(VariantResult variant, List<Pick> chosen, List<Difference> gain) {}

    private record Pick(
            String plan,
            String netProfit,
            String moveCost,
            String moves,
            String returns,
            String harvest,
            String broken) {}

    /** The last three are places on the chart, in percent. */
    private record Difference(String mean, String interval, String low, String middle, String high) {}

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

    private static Row row(VariantResult result, VariantResult base, DoubleFunction<String> percent) {
        return new Row(
                result,
                Stream.ofNullable(result.pick())
                        .map(pick -> new Pick(
                                pick.plan(),
                                Words.whole(result.netProfitMean(base).orElseThrow()),
                                Words.whole(pick.moveCost()),
                                Words.whole((double) pick.moves()),
                                Words.whole((double) pick.returns()),
                                Words.whole(pick.harvestM3()),
                                pick.brokenM3() > 0 ? Words.amount(pick.brokenM3()) : ""))
                        .toList(),
                result.over(base).stream()
                        .filter(gain -> !result.name().equals(base.name()))
                        .map(gain -> new Difference(
                                Words.signed(gain.mean()),
                                Words.range(gain)
                                        + (gain.includesZero() ? ", includes zero" : "")
                                        + (result.differsWithinGap(base) ? ", within the final gap" : ""),
                                percent.apply(gain.low()),
                                percent.apply(gain.mean()),
                                percent.apply(gain.high())))
                        .toList());
    }
}
