package dev.forecut.tactical.model;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Flows;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import dev.forecut.solver.simplex.WarmProgram;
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
    private final Piles piles;

    /** By period and block: the first pile of that cut, or -1. Each product has one, in the order of the block's volumes. */
    private final int[][] firstPile;

    private final int openingPiles;

    /** Solves the expected year for the targets. That is where each {@link #copy} starts. */
    public FlowPlanner(Conditions expected, List<Target> targets) {
        this.expected = expected;
        model = TacticalModel.flowsAlone(expected);
        LinearModel linear = model.linear();
        program = new WarmProgram(linear);
        piles = new Piles(expected, model, linear, program);
        openingPiles = piles.count();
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
        piles = new Piles(other.piles, program);
        openingPiles = other.openingPiles;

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
        piles.priceHauls(period, known);
    }

    /** Gives a period's orders from the last solve. */
    void commit(int period, Flows flows) {
        piles.commit(period, flows);
        model.timetable().commit(period, program, flows);
        program.dropSettledConstraints();
    }

    /** Gives the piles from a period on the volumes of these cuts. */
    void expect(int from, List<Target> cuts) {
        List<Target> toCome = cuts.stream().filter(cut -> cut.period() >= from).toList();
        for (Target cut : toCome) {
            if (firstPile[cut.period()][cut.block()] < 0) {
                addPiles(cut);
            }
        }
        double[] m3 = new double[piles.count()];
        for (Target cut : toCome) {
            Block block = expected.forest().block(cut.block());
            int pile = firstPile[cut.period()][cut.block()];
            for (Block.Volume volume : block.volumes()) {
                if (volume.m3() > 0) {
                    m3[pile++] += cut.m3() * block.shareOf(volume);
                }
            }
        }
        for (int pile = openingPiles; pile < m3.length; pile++) {
            if (piles.period(pile) >= from) {
                piles.setM3(pile, m3[pile]);
            }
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
                column.plus(-block.shareOf(volume), piles.row(pile++));
            }
        }
        return column;
    }

    /** Adds the piles of a cut that was not foreseen before. */
    private void addPiles(Target cut) {
        firstPile[cut.period()][cut.block()] = piles.count();
        for (Block.Volume volume : expected.forest().block(cut.block()).volumes()) {
            if (volume.m3() > 0) {
                piles.add(cut.block(), cut.period(), model.lots().cutIn(volume.product(), cut.period()));
            }
        }
    }
}
