package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.RoadCosts;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.Words;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Gives the likeliest reason for which a plan leaves a block standing. It infers the reason from the plan, and makes no other plan to test it. */
public final class WhyLeft {
    /** A cap or a crew counts as full if it has room for less than this share of the block. */
    private static final double LEAST_ROOM_SHARE = 0.5;

    private final Conditions expected;
    private final Conditions signed;
    private final BlockMargins margins;
    private final IdleTime time;
    private final CutQuotas quotas;
    private final double[] usedM3;
    private final List<Integer> roadsBuilt;

    public WhyLeft(Conditions expected, ExpectedYear year) {
        this.expected = expected;
        signed = Contracts.signedFor(expected, year.planned());
        margins = new BlockMargins(expected, year.values());
        time = new IdleTime(signed, year);
        quotas = new CutQuotas(expected);
        usedM3 = quotas.usedM3(year.done().targets());
        roadsBuilt = expected.forest().rules().roadsFor(year.done().targets());
    }

    /** As a clause. */
    public String of(int block) {
        BlockAccess access = new BlockAccess(expected);
        return access.obstacle(block, BlockAccess.ANY, BlockAccess.ANY)
                .map(BlockAccess.Obstacle::clause)
                .orElseGet(() -> ofOpenBlock(block, access.ways(block)));
    }

    private String ofOpenBlock(int block, List<CutKey> ways) {
        ForestCase forest = expected.forest();
        double margin = margins.bestPerM3(block);
        if (margin <= 0) {
            return "its wood is worth " + Words.price(-margin, forest) + " a m³ less than it costs to cut and haul";
        }
        double standingM3 = expected.standingM3(block);
        double roadCost = forest.rules().roadsTo(block).stream()
                .filter(road -> !roadsBuilt.contains(road))
                .mapToDouble(new RoadCosts(expected)::of)
                .sum();
        if (margin * standingM3 <= roadCost + forest.block(block).visitCost()) {
            return "its wood would earn " + Words.money(margin * standingM3, forest)
                    + " after cutting and hauling, which would not pay for "
                    + (roadCost > 0 ? "its road" : "setting up on the block");
        }
        List<CutKey> paying =
                ways.stream().filter(way -> margins.perM3(way) > 0).toList();
        if (paying.stream()
                .allMatch(way ->
                        quotas.roomM3(usedM3, block, way.period(), way.system()) < LEAST_ROOM_SHARE * standingM3)) {
            RuleRow cap = tightestCap(paying.get(0));
            return "other blocks use up the limit on the harvest (" + cap.place(forest) + ")";
        }
        if (paying.stream().mapToDouble(this::spareM3).max().orElse(0) < LEAST_ROOM_SHARE * standingM3) {
            return "the crews have no hours to spare in the periods in which cutting it would pay";
        }
        return "its wood earns too little to pay for moving a machine there, or would be worth less once the mills had more";
    }

    private RuleRow tightestCap(CutKey way) {
        return Stream.of(quotas.of(way.block()))
                .filter(part -> quotas.all().get(part.quota()).rule().isCap()
                        && part.scope().covers(way.period(), way.system()))
                .min(Comparator.comparingDouble(
                        part -> (quotas.all().get(part.quota()).m3() - usedM3[part.quota()]) / part.share()))
                .map(part -> quotas.all().get(part.quota()).rule())
                .orElseThrow();
    }

    /** What the system could cut there in the hours that the plan leaves it. */
    private double spareM3(CutKey way) {
        double hours = new VisitLimits(signed).standardHours(way.system(), way.period())
                - time.usedStandardHours(way.system(), way.period());
        return hours * expected.forest().m3PerHour(way.block(), way.system());
    }
}
