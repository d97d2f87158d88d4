package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.io.table.CsvWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the best plan found comes to with each size of fleet. It writes {@code fleet.csv}.
 *
 * @param sizes the whole fleet first
 */
public record FleetTable(ForestCase forest, List<Size> sizes) {
    public static final String FILE = "fleet.csv";

    /**
     * One size of fleet.
     *
     * @param names of the machines in it
     * @param unused those of them that its plan gives no work
     * @param finalGap the share by which its net profit is below its bound
     * @param brokenRules a sentence for each rule that its plan misses
     */
    public record Size(
            List<String> names,
            List<String> unused,
            double netProfit,
            double finalGap,
            double brokenM3,
            List<String> brokenRules,
            double harvestM3) {
        public int machines() {
            return names.size();
        }
    }

    /** The name of the plan for so many machines, and of its folder. */
    public static String planName(int machines) {
        return "fleet-" + machines;
    }

    public String csv() {
        return CsvWriter.write(
                List.of("machines", "names", "net_profit", "broken_m3", "harvest_m3"),
                sizes.stream()
                        .map(size -> List.of(
                                size.machines(),
                                String.join(", ", size.names),
                                size.netProfit,
                                size.brokenM3,
                                size.harvestM3)));
    }

    /** The machine that the fleet before it has and this one lacks. Empty for the whole fleet. */
    public String dropped(Size size) {
        return sizes.get(Math.max(0, sizes.indexOf(size) - 1)).names.stream()
                .filter(name -> !size.names.contains(name))
                .findFirst()
                .orElse("");
    }

    /** Its net profit less that of the whole fleet. */
    public double change(Size size) {
        return size.netProfit - sizes.get(0).netProfit;
    }

    /** Of those that miss the rules least, the one that nets most, and of equals the smallest. */
    public Size best() {
        return asLawfulAsAny()
                .max(Comparator.comparingLong((Size size) -> Math.round(size.netProfit))
                        .thenComparingInt(size -> -size.machines()))
                .orElseThrow();
    }

    /** Which fleet nets most, and what the smallest costs that keeps the rules as well. */
    public List<String> sentences() {
        Size best = best();
        Size fewest =
                asLawfulAsAny().min(Comparator.comparingInt(Size::machines)).orElseThrow();
        String rules = best.brokenM3 == 0 ? "every rule" : "the rules equally well";
        String among = asLawfulAsAny().count() == sizes.size()
                ? "The"
                : best.brokenM3 == 0
                        ? "Of the plans that keep every rule, the"
                        : "Of the plans that miss the rules least, the";
        List<String> sentences = new ArrayList<>(List.of(among + " highest net profit is with "
                + Words.count(best.machines(), "machine") + ": " + Words.money(best.netProfit, forest) + "."));
        if (!fewest.equals(best)) {
            double less = best.netProfit - fewest.netProfit;
            sentences.add("With " + Words.count(fewest.machines(), "machine") + ", the plan "
                    + (forest.rules().areStated() ? "keeps " + rules + " and " : "") + "nets "
                    + Words.money(less, forest) + " less"
                    + (best.netProfit > 0 ? ", which is " + Words.percent(less / best.netProfit) : "") + ".");
        }
        if (!fewest.equals(sizes.get(sizes.size() - 1))) {
            sentences.add("With fewer than " + Words.count(fewest.machines(), "machine")
                    + ", no plan was found that keeps " + rules + ".");
        }
        return sentences;
    }

    private Stream<Size> asLawfulAsAny() {
        double leastM3 = sizes.stream().mapToDouble(Size::brokenM3).min().orElseThrow();
        return sizes.stream().filter(size -> size.brokenM3 <= leastM3 + RuleUse.KEPT_WITHIN_M3);
    }
}
