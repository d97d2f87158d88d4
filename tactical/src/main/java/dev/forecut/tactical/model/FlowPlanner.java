package dev.forecut.tactical.model;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Flows;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import dev.forecut.solver.simplex.WarmProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses a year's flows period by period. In each it solves the tactical model for the rest of the year, with the cuts given, and
 * commits to that period's part. The whole year stays one linear program, so each period takes a few dozen simplex steps from the last.
 * The flows are optimal for what is known; it does not hedge against what is not.
 */
public final class FlowPlanner {

    private final Conditions expected;
    private final TacticalModel model;
    private final WarmProgram program;
    private final List<Roadside.Pile> piles;

    /** By pile: its volume in the program, which is what was or will be put there, less what was written off. */
    private double[] pileM3;

    /** By period and block: the first pile of that cut, or -1. Each product has one, in the order of the block's volumes. */
    private final int[][] firstPile;

    private final int openingPiles;

    /** Solves the expected year for the targets. That is where each {@link #copy} starts. */
    public FlowPlanner(Conditions expected, List<Target> targets) {
        this.expected = expected;
        model = TacticalModel.flowsAlone(expected);
        LinearModel linear = model.linear();
        program = new WarmProgram(linear);
        piles = new ArrayList<>(model.roadside().piles());
        openingPiles = piles.size();
        pileM3 = piles.stream()
                .mapToDouble(pile -> linear.constraints().get(pile.row()).limit())
                .toArray();
        firstPile = new int[expected.forest().periods().size()]
                [expected.forest().blocks().size()];
        Stream.of(firstPile).forEach(ofPeriod -> Arrays.fill(ofPeriod, -1));
        expect(expected.start().period(), targets);
        program.solve();
    }

    private FlowPlanner(FlowPlanner other) {
        expected = other.expected;
        model = other.model;
        program = other.program.copy();
        piles = new ArrayList<>(other.piles);
        openingPiles = other.openingPiles;
        pileM3 = other.pileM3.clone();
        firstPile = Stream.of(other.firstPile).map(int[]::clone).toArray(int[][]::new);
    }

    /** One for each year that is played. It shares caches with this one, so they belong to one thread. */
    public FlowPlanner copy() {
        return new FlowPlanner(this);
    }

    /**
     * Gives a period's orders. Periods come in turn.
     *
     * @param known with this period's factors; later ones are taken as expected
     * @param cuts this period's, and those foreseen in later ones
     */
    public void dispatch(int period, Conditions known, List<Target> cuts, Flows flows) {
        expect(period, cuts);
        learn(period, known);
        program.solve();
        commit(period, flows);
    }

    /** Gives a period its own factors. */
    void learn(int period, Conditions known) {
        model.timetable().revise(period, known, program);
        priceHauls(period, known);
    }

    /** For all the piles that there are by now. */
    void priceHauls(int period, Conditions known) {
        if (known.haulCostFactor(period) != expected.haulCostFactor(period)) {
            piles.forEach(pile -> priceHauls(pile, period, known));
        }
    }

    /** Gives a period's orders from the last solve. */
    void commit(int period, Flows flows) {
        for (int pile = 0; pile < piles.size(); pile++) {
            if (piles.get(pile).period() <= period) {
                commit(pile, period, flows);
            }
        }
        model.timetable().commit(period, program, flows);
    }

    /** Gives the piles from a period on the volumes of these cuts. */
    void expect(int from, List<Target> cuts) {
        for (int pile = openingPiles; pile < piles.size(); pile++) {
            pileM3[pile] = piles.get(pile).period() < from ? pileM3[pile] : 0;
        }
        for (Target cut : cuts) {
            if (cut.period() >= from) {
                addToPiles(cut);
            }
        }
        for (int pile = openingPiles; pile < piles.size(); pile++) {
            program.setLimits(piles.get(pile).row(), pileM3[pile], pileM3[pile]);
        }
    }

    WarmProgram program() {
        return program;
    }

    double penaltyPerM3() {
        return model.misses().penaltyPerM3();
    }

    /** The column that puts a m³ into the piles of a cut, which is one of the first targets. */
    Sum woodOf(Target cut) {
        Block block = expected.forest().block(cut.block());
        Sum column = new Sum();
        int pile = firstPile[cut.period()][cut.block()];
        for (Block.Volume volume : block.volumes()) {
            if (volume.m3() > 0) {
                column.plus(-block.shareOf(volume), piles.get(pile++).row());
            }
        }
        return column;
    }

    private void addToPiles(Target cut) {
        Block block = expected.forest().block(cut.block());
        if (firstPile[cut.period()][cut.block()] < 0) {
            firstPile[cut.period()][cut.block()] = piles.size();
            for (Block.Volume volume : block.volumes()) {
                if (volume.m3() > 0) {
                    addPile(cut.block(), cut.period(), model.lots().cutIn(volume.product(), cut.period()));
                }
            }
            pileM3 = pileM3.length < piles.size() ? Arrays.copyOf(pileM3, 2 * piles.size()) : pileM3;
        }
        int pile = firstPile[cut.period()][cut.block()];
        for (Block.Volume volume : block.volumes()) {
            if (volume.m3() > 0) {
                pileM3[pile++] += cut.m3() * block.shareOf(volume);
            }
        }
    }

    /** As in {@link Roadside}: it is split among its hauls and a remainder. */
    private void addPile(int block, int period, int lot) {
        int remainder = program.nextVariable();
        List<Double> profits = new ArrayList<>(List.of(-model.hauling().remainderCostPerM3(block, period, lot)));
        List<Sum> columns = new ArrayList<>(List.of(new Sum()));
        List<Roadside.Haul> hauls = new ArrayList<>();
        model.hauling().forEachHaul(block, period, lot, (mill, then, costPerM3) -> {
            int trucks = model.roadside().capacityRow(then);
            hauls.add(new Roadside.Haul(mill, then, lot, remainder + columns.size()));
            profits.add(-costPerM3);
            columns.add(new Sum()
                    .minus(model.yards().balanceRow(then, mill, lot))
                    .plus(trucks == LinearModel.NO_CONSTRAINT ? 0 : 1, trucks));
        });
        piles.add(new Roadside.Pile(block, period, lot, hauls, remainder, program.addSplit(0, profits, columns)));
    }

    private void priceHauls(Roadside.Pile pile, int period, Conditions known) {
        for (Roadside.Haul haul : pile.hauls()) {
            if (haul.period() == period) {
                double haulPerM3 =
                        model.hauling().costPerM3(pile.block(), haul.mill(), pile.lot()) * known.haulCostFactor(period);
                program.setObjective(haul.variable(), -haulPerM3 - waitCostPerM3(pile, period));
            }
        }
    }

    /** A remainder that is not worth keeping is written off now. What is kept can still be, once it has paid for its wait. */
    private void commit(int index, int period, Flows flows) {
        Roadside.Pile pile = piles.get(index);
        if (model.lots().isLost(pile.lot(), period) && pile.period() < period) {
            return;
        }
        for (Roadside.Haul haul : pile.hauls()) {
            if (haul.period() == period && program.fix(haul.variable()) > 0) {
                flows.haul(pile.block(), haul.mill(), pile.lot(), program.value(haul.variable()));
            }
        }
        double remainderM3 = program.value(pile.remainder());
        if (remainderM3 > Tolerance.NOISE && !model.hauling().remainderStays(pile.block(), period, pile.lot())) {
            flows.writeOff(Site.roadside(pile.block()), pile.lot(), remainderM3);
            pileM3[index] -= remainderM3;
            program.setLimits(pile.row(), pileM3[index], pileM3[index]);
        }
        double laterPerM3 = model.hauling().remainderCostPerM3(pile.block(), period + 1, pile.lot());
        program.setObjective(pile.remainder(), -laterPerM3 - waitCostPerM3(pile, period + 1));
    }

    private double waitCostPerM3(Roadside.Pile pile, int untilPeriod) {
        return model.hauling().waitCostPerM3(pile.block(), pile.period(), untilPeriod);
    }
}
