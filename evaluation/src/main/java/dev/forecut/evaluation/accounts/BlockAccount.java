package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * What a plan makes of one block.
 *
 * @param deliveredCostPerM3 the mean stumpage and harvesting of what is cut, and the mean hauling of what is hauled; NaN if it is not cut
 * @param marginPerM3 see {@link BlockMargins}. If it is not cut, this is in its best period, and NaN if no crew can cut it in any.
 * @param whyNot empty unless it is left
 */
public record BlockAccount(
        int block, double standingM3, double cutM3, double deliveredCostPerM3, double marginPerM3, String whyNot) {

    /** For each block that the case lists. */
    static List<BlockAccount> of(Conditions expected, ExpectedYear year) {
        Lots lots = new Lots(expected.forest());
        Map<Integer, List<Target>> cuts = year.done().targets().stream().collect(Collectors.groupingBy(Target::block));
        Map<Integer, List<Plan.Haul>> hauls =
                year.done().hauls().stream().collect(Collectors.groupingBy(Plan.Haul::block));
        BlockMargins margins = new BlockMargins(expected, year.values());
        WhyLeft reasons = new WhyLeft(expected, year);
        return expected.forest()
                .listedBlocks()
                .mapToObj(block -> cuts.containsKey(block)
                        ? ofCut(
                                margins,
                                lots,
                                Objects.requireNonNull(cuts.get(block)),
                                hauls.getOrDefault(block, List.of()))
                        : new BlockAccount(
                                block,
                                expected.standingM3(block),
                                0,
                                Double.NaN,
                                margins.bestPerM3(block),
                                reasons.of(block)))
                .toList();
    }

    private static BlockAccount ofCut(BlockMargins margins, Lots lots, List<Target> cuts, List<Plan.Haul> hauls) {
        Conditions expected = margins.expected();
        int block = cuts.get(0).block();
        double cutM3 = cuts.stream().mapToDouble(Target::m3).sum();
        double hauledM3 = hauls.stream().mapToDouble(Plan.Haul::m3).sum();
        double cutting = cuts.stream()
                .mapToDouble(cut -> DeliveredCosts.ofCutting(expected, cut))
                .sum();
        double hauling = hauls.stream()
                .mapToDouble(haul -> DeliveredCosts.ofHauling(expected, lots, haul))
                .sum();
        double margin = cuts.stream()
                .mapToDouble(cut -> cut.m3() * margins.perM3(cut.key()))
                .sum();
        return new BlockAccount(
                block,
                expected.standingM3(block),
                cutM3,
                cutting / cutM3 + (hauledM3 > 0 ? hauling / hauledM3 : 0),
                margin / cutM3,
                "");
    }
}
