package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a plan's wood has cost when it reaches a mill: stumpage, harvesting and hauling. The opening stock was paid for before the plan. */
final class DeliveredCosts {
    private final Conditions expected;
    private final Lots lots;

    /** By block and lot: what comes to the roadside, and what cutting it costs. */
    private final Map<List<Integer>, Double> pileM3 = new HashMap<>();

    private final Map<List<Integer>, Double> pileCost = new HashMap<>();

    DeliveredCosts(Conditions expected, Lots lots, List<Target> cuts) {
        this.expected = expected;
        this.lots = lots;
        expected.start().stocks().stream()
                .filter(stock -> !stock.site().isYard())
                .forEach(stock -> pileM3.merge(
                        List.of(
                                stock.site().index(),
                                lots.of(stock, expected.start().period())),
                        stock.m3(),
                        Double::sum));
        for (Target cut : cuts) {
            Block block = expected.forest().block(cut.block());
            for (Block.Volume volume : block.volumes()) {
                List<Integer> pile = List.of(cut.block(), lots.cutIn(volume.product(), cut.period()));
                pileM3.merge(pile, block.shareOf(volume) * cut.m3(), Double::sum);
                pileCost.merge(pile, block.shareOf(volume) * ofCutting(expected, cut), Double::sum);
            }
        }
    }

    /** Its stumpage and harvesting. */
    static double ofCutting(Conditions expected, Target cut) {
        return cut.m3()
                * (expected.stumpagePerM3(cut.block())
                        + expected.harvestingCostPerM3(cut.block(), cut.system(), cut.period()));
    }

    static double ofHauling(Conditions expected, Lots lots, Plan.Haul haul) {
        return haul.m3()
                * expected.forest().haulCostPerM3(haul.block(), haul.mill(), lots.product(haul.lot()))
                * expected.haulCostFactor(haul.period());
    }

    /** All that the wood of one haul has cost. */
    double of(Plan.Haul haul) {
        List<Integer> pile = List.of(haul.block(), haul.lot());
        double m3 = pileM3.getOrDefault(pile, 0.0);
        return ofHauling(expected, lots, haul) + (m3 > 0 ? haul.m3() * pileCost.getOrDefault(pile, 0.0) / m3 : 0);
    }
}
