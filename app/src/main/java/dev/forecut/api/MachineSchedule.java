package dev.forecut.api;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import java.util.List;

/** The answer to a set of targets: the cheapest schedule found if they are feasible, and otherwise the one that leaves least uncut. */
public final class MachineSchedule {
    /**
     * One round of one machine: it moves or stays, and then works or not.
     *
     * @param machine its name
     * @param period its name
     * @param round counted from 1
     * @param block where the machine is after any move
     * @param moveHours 0 for a stay
     * @param moveCost 0 for a stay or a driven move
     * @param workHours on the block
     * @param volumeM3 cut in those hours
     */
    public record Step(
            String machine,
            String period,
            int round,
            String block,
            double moveHours,
            double moveCost,
            double workHours,
            double volumeM3) {}

    private final ForestCase forest;
    private final Anticipation anticipation;

    MachineSchedule(ForestCase forest, Anticipation anticipation) {
        this.forest = forest;
        this.anticipation = anticipation;
    }

    /** {@return whether the machines can carry the targets out} */
    public Feasibility verdict() {
        return Feasibility.valueOf(anticipation.verdict().name());
    }

    /** {@return the cost of all moves, in the case's currency} */
    public double moveCost() {
        return anticipation.schedule().moveCost();
    }

    /** {@return the volume that the schedule leaves uncut} */
    public double shortfallM3() {
        return anticipation.shortfallM3();
    }

    /** {@return why the targets do not fit, as sentences; none if they do} */
    public List<String> causes() {
        return anticipation.causes().stream().map(Cause::sentence).toList();
    }

    /** {@return the steps by machine, period and round; a round without one is an idle stay} */
    public List<Step> steps() {
        return anticipation.schedule().steps().stream()
                .map(step -> new Step(
                        forest.machine(step.machine()).name(),
                        forest.period(step.period()).name(),
                        step.round() + 1,
                        forest.block(step.block()).name(),
                        step.move().hours(),
                        step.move().cost(),
                        step.workHours(),
                        step.m3()))
                .toList();
    }
}
