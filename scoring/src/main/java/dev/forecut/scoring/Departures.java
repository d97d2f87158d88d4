package dev.forecut.scoring;

import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.ChangeCosts;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What it costs to depart from the previous plan, as {@link ChangeCosts} prices its targets, its visits and its crews'
 * stops.
 */
final class Departures implements Term.OfTour, Term.OfBlock {
    private final Scene scene;
    private final Operations operations;

    /** By period and block. */
    private final double[][] visitCost;

    /** By period, system and block: the ledger account of a target that the new plan should keep, or 0 if none. */
    private final int[][][] keptAt;

    /** By period and machine: the blocks that it was to work on, and what leaving each costs. */
    private final Map<Integer, List<Map.Entry<PreviousPlan.Assignment, Double>>> stops;

    Departures(Scene scene, ChangeCosts changes) {
        this.scene = scene;
        operations = scene.operations();
        visitCost = new double[operations.periods()][operations.blocks()];
        for (int period = 0; period < visitCost.length; period++) {
            for (int block = 0; block < operations.blocks(); block++) {
                visitCost[period][block] = changes.ofVisit(block, period);
            }
        }
        keptAt = new int[operations.periods()][operations.systems()][operations.blocks()];
        for (ChangeCosts.Kept kept : changes.kept()) {
            Target target = kept.least();
            keptAt[target.period()][target.system()][target.block()] =
                    scene.ledger().addLimit(m3 -> scene.ledger().post(Measure.CHANGE_COST, kept.cost(m3)));
        }
        stops = changes.ofLeavingStops().entrySet().stream()
                .collect(Collectors.groupingBy(
                        stop -> slot(stop.getKey().machine(), stop.getKey().period())));
    }

    private int slot(int machine, int period) {
        return period * operations.machines() + machine;
    }

    @Override
    public void score(int machine, int period, int start, Tour tour) {
        for (int stop = 0; stop < tour.stops(); stop++) {
            int account = keptAt[period][operations.systemOf(machine)][tour.block(stop)];
            if (account > 0) {
                scene.ledger().post(account, tour.m3(stop));
            }
        }
        for (Map.Entry<PreviousPlan.Assignment, Double> stop : stops.getOrDefault(slot(machine, period), List.of())) {
            scene.ledger().post(Measure.CHANGE_COST, tour.m3On(stop.getKey().block()) > 0 ? 0 : stop.getValue());
        }
    }

    @Override
    public void score(BlockYear year) {
        for (int visit = 0; visit < year.visits; visit++) {
            scene.ledger().post(Measure.CHANGE_COST, visitCost[year.visitPeriods[visit]][year.block]);
        }
    }
}
