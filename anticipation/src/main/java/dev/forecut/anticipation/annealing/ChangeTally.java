package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Stops;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.ChangeCosts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The part of a {@link Worksheet} that keeps count of its {@link ChangeCosts}. Its cells are undone with the worksheet's. */
final class ChangeTally {
    private final Prospects prospects;
    private final Cells cells;
    private final ChangeCosts.Kept[] kept;

    /** By period and block. */
    private final double[][] visitCost;

    /** By period, system and block: the index among {@link #kept}, or -1. */
    private final int[][][] keptAt;

    /** By period and machine: the blocks of its previous stops, and what leaving each costs. */
    private final int[][][] stopBlocks;

    private final double[][][] stopCosts;
    private final int cost;

    /** By kept target. */
    private final int cutM3;

    /** A visit that the reference plan adds to a frozen period is there for a rule, so it costs only what any added visit does. */
    ChangeTally(Prospects prospects, ChangeCosts changes, List<Target> reference, Cells cells) {
        this.prospects = prospects;
        this.cells = cells;
        kept = changes.kept().toArray(ChangeCosts.Kept[]::new);
        cost = cells.reserve(1);
        cutM3 = cells.reserve(kept.length);
        visitCost = new double[prospects.periods][prospects.blocks];
        keptAt = new int[prospects.periods][prospects.fleet.systems()][prospects.blocks];
        for (int period = 0; period < prospects.periods; period++) {
            int now = period;
            Arrays.setAll(visitCost[period], block -> changes.ofVisit(block, now));
            Stream.of(keptAt[period]).forEach(blocks -> Arrays.fill(blocks, -1));
        }
        for (Target target : reference) {
            visitCost[target.period()][target.block()] =
                    Math.min(changes.perChange(), visitCost[target.period()][target.block()]);
        }
        for (int index = 0; index < kept.length; index++) {
            Target target = kept[index].least();
            keptAt[target.period()][target.system()][target.block()] = index;
            cells.add(cost, kept[index].cost(0));
        }
        stopBlocks = new int[prospects.periods][prospects.fleet.machines()][0];
        stopCosts = new double[prospects.periods][prospects.fleet.machines()][0];
        changes.ofLeavingStops().forEach((stop, money) -> {
            int[] blocks = stopBlocks[stop.period()][stop.machine()];
            stopBlocks[stop.period()][stop.machine()] = Stops.insert(blocks, blocks.length, stop.block());
            stopCosts[stop.period()][stop.machine()] = DoubleStream.concat(
                            DoubleStream.of(stopCosts[stop.period()][stop.machine()]), DoubleStream.of(money))
                    .toArray();
            cells.add(cost, money);
        });
    }

    double cost() {
        return cells.get(cost);
    }

    /** Counts a visit that is made, or with -1 given up. */
    void visit(int block, int period, int more) {
        cells.add(cost, more * visitCost[period][block]);
    }

    /** Adds a tour's cuts, or with -1 takes them off. */
    void work(int machine, int period, Tour tour, int sign) {
        for (int stop = 0; stop < tour.blocks.length; stop++) {
            int index = keptAt[period][prospects.fleet.systemOf(machine)][tour.blocks[stop]];
            if (index >= 0 && tour.m3[stop] > 0) {
                double before = cells.get(cutM3 + index);
                cells.add(cutM3 + index, sign * tour.m3[stop]);
                cells.add(cost, kept[index].cost(cells.get(cutM3 + index)) - kept[index].cost(before));
                int own = Stops.indexOf(stopBlocks[period][machine], tour.blocks[stop]);
                cells.add(
                        cost,
                        own >= 0 && Stops.indexOf(tour.blocks, tour.blocks[stop]) == stop
                                ? -sign * stopCosts[period][machine][own]
                                : 0);
            }
        }
    }
}
