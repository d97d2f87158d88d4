package dev.forecut.tactical.model;

import dev.forecut.core.model.Block;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The relaxation of the tactical model, written for column generation. It starts with the mills and markets alone. A column is a
 * m³ cut on one opening together with where each of its products goes, so the roadside needs no constraints, and it counts as
 * the share of a visit that it is of the most that a visit can cut. Its optimum is that of the plain model's relaxation, but that it leaves some of {@link CutRules} to the search.
 */
public final class CutColumns {
    /** A column, whose terms name constraints. */
    public record Column(double profitPerM3, Sum terms) {}

    private final Conditions conditions;
    private final TacticalModel base;

    public CutColumns(Conditions conditions) {
        this.conditions = conditions;
        base = TacticalModel.withoutCuts(conditions);
    }

    public LinearModel withoutCuts() {
        return base.linear();
    }

    public Misses misses() {
        return base.misses();
    }

    public CutRules cutRules() {
        return base.cutRules();
    }

    public Hires hires() {
        return base.hires();
    }

    public Stake stake(Solution solution) {
        return base.stake(solution);
    }

    /** By period. */
    public List<Opening> openings() {
        return base.harvest().openings();
    }

    /** The terms that one whole visit has in the constraints on visits. */
    public Sum useOfVisit(Opening opening) {
        return base.harvest().useOfVisit(opening);
    }

    /** What some duals charge for each m³ that is taken of a block's standing volume. */
    public double standingChargePerM3(int block, Solution duals) {
        return Math.max(0, duals.dual(base.harvest().standingRow(block)));
    }

    public double visitCost(Opening opening) {
        return base.harvest().visitCost(opening);
    }

    /** Whether a visit that cuts only part of what it could is undercharged here. */
    public boolean isChargedWhole(Opening opening) {
        return base.harvest().isChargedWhole(opening);
    }

    /** The opening's best column under a solution's duals. */
    public Column best(Opening opening, Solution duals) {
        Block block = conditions.forest().block(opening.block());
        Sum hauls = new Sum();
        double haulCost = 0;
        for (Block.Volume volume : block.volumes()) {
            if (volume.m3() > 0) {
                haulCost += new BestHaul(
                                base,
                                opening.block(),
                                opening.period(),
                                base.lots().cutIn(volume.product(), opening.period()),
                                duals)
                        .addTo(hauls, block.shareOf(volume));
            }
        }
        int bestSystem = -1;
        double leastCost = Double.POSITIVE_INFINITY;
        for (int system : base.harvest().systemsFor(opening)) {
            double cost = base.harvest().cutCostPerM3(opening, system)
                    + duals.dual(base.harvest().useOfCut(opening, system));
            if (cost < leastCost) {
                leastCost = cost;
                bestSystem = system;
            }
        }
        return column(opening, bestSystem, haulCost, hauls);
    }

    /** Columns that haul nothing, one for each of some cheapest systems. With them a visit can be made whenever those have the hours. */
    public List<Column> withoutHauls(Opening opening, int mostSystems) {
        Block block = conditions.forest().block(opening.block());
        double remainderCost = block.volumes().stream()
                .mapToDouble(volume -> block.shareOf(volume)
                        * base.hauling()
                                .remainderCostPerM3(
                                        opening.block(),
                                        opening.period(),
                                        base.lots().cutIn(volume.product(), opening.period())))
                .sum();
        List<Integer> systems =
                IntStream.of(base.harvest().systemsFor(opening)).boxed().toList();
        List<Integer> cheapest = systems.stream()
                .sorted(Comparator.comparingDouble(system -> base.harvest().cutCostPerM3(opening, system)))
                .limit(mostSystems)
                .toList();
        return systems.stream()
                .filter(cheapest::contains)
                .map(system -> column(opening, system, remainderCost, new Sum()))
                .toList();
    }

    private Column column(Opening opening, int system, double haulCostPerM3, Sum hauls) {
        return new Column(
                -haulCostPerM3
                        - visitCost(opening) / opening.mostM3()
                        - base.harvest().cutCostPerM3(opening, system),
                hauls.plus(1 / opening.mostM3(), useOfVisit(opening))
                        .plus(1, base.harvest().useOfCut(opening, system)));
    }
}
