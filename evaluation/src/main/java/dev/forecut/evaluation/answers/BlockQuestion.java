package dev.forecut.evaluation.answers;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.accounts.BlockAccess;
import java.io.Serializable;

/**
 * "Why is this block not cut?", perhaps by one machine or in one period, or else "why is it cut?".
 *
 * @param machine or {@link BlockAccess#ANY}, as is the period
 * @param isWithout whether it asks for a plan without the block
 */
public record BlockQuestion(int block, int machine, int period, boolean isWithout) implements Serializable {
    /** Whether a schedule does what is asked. */
    public boolean holdsIn(Schedule schedule) {
        return isWithout
                != schedule.steps().stream()
                        .anyMatch(step -> step.block() == block
                                && step.m3() > 0
                                && (machine == BlockAccess.ANY || step.machine() == machine)
                                && (period == BlockAccess.ANY || step.period() == period));
    }

    /** As "B7", or "B7 by Crew 1 in May". */
    public String subject(ForestCase forest) {
        return forest.block(block).name()
                + (machine == BlockAccess.ANY
                        ? ""
                        : " by " + forest.machine(machine).name())
                + (period == BlockAccess.ANY
                        ? ""
                        : " in " + forest.period(period).name());
    }
}
