package dev.forecut.scoring;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.sequence.Stay;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One crew's progress through its stays, while a sequence is laid out. */
final class StayQueue {
    final int machine;
    final CrewWalk walk;

    private final List<Stay> stays;
    private final int firstRow;
    private final List<Finding> findings = new ArrayList<>();
    private final Operations operations;

    /** The index of the stay that the crew began most recently, or -1. */
    private int current = -1;

    private double leftM3;
    private double lateM3;
    private int lastPeriod;

    StayQueue(Operations operations, int machine, List<Stay> stays, int firstRow) {
        this.operations = operations;
        this.machine = machine;
        this.stays = stays;
        this.firstRow = firstRow;
        walk = new CrewWalk(operations);
        walk.begin(machine, 0, operations.startBlock(machine));
    }

    /** Whether the stay that it has begun has work left. */
    boolean isBusy() {
        return leftM3 > 0;
    }

    /** The stay that is {@code ahead} places after the current one, or null if there is none. */
    @Nullable
    Stay stay(int ahead) {
        return current + ahead >= 0 && current + ahead < stays.size() ? stays.get(current + ahead) : null;
    }

    int row(int ahead) {
        return firstRow + current + ahead;
    }

    double leftM3() {
        return leftM3;
    }

    void beginNext() {
        current++;
        leftM3 = stays.get(current).m3();
        lateM3 = 0;
    }

    /**
     * Records a cut of the current stay. {@code standingM3} is what is left on the block afterwards, and the stay ends
     * early if that is nothing.
     */
    void cut(int period, double m3, double standingM3) {
        Stay stay = stays.get(current);
        leftM3 -= m3;
        lastPeriod = period;
        lateM3 += stay.toPeriod() != Stay.UNSTATED && period > stay.toPeriod() ? m3 : 0;
        if (leftM3 > RuleUse.KEPT_WITHIN_M3 && standingM3 <= Tolerance.FIT_M3) {
            findings.add(notDone(stay, leftM3, period, "no more stands there"));
            leftM3 = 0;
        }
        if (leftM3 <= RuleUse.KEPT_WITHIN_M3) {
            leftM3 = 0;
            noteLateness(stay);
        }
    }

    private void noteLateness(Stay stay) {
        if (stay.toPeriod() != Stay.UNSTATED && lastPeriod > stay.toPeriod()) {
            findings.add(new Finding(
                    Rule.TO_PERIOD,
                    machine,
                    stay.block(),
                    stay.toPeriod(),
                    lateM3,
                    subject(stay) + " was to end in "
                            + operations.forest().period(stay.toPeriod()).name() + ", but it runs until "
                            + operations.forest().period(lastPeriod).name() + ", with " + Finding.m3(lateM3)
                            + " cut late."));
        }
    }

    /**
     * Returns the crew's findings, including those for stays that the year ended without. The arguments say whether
     * the crew was then waiting for room on a block, and what still stood on each block.
     */
    List<Finding> findingsAtYearEnd(boolean waitedForRoom, double[] standingM3) {
        int stuck = isBusy() ? current : current + 1;
        if (isBusy()) {
            noteLateness(stays.get(current));
        }
        for (int place = stuck; place < stays.size(); place++) {
            Stay stay = stays.get(place);
            String reason = place > stuck
                    ? "the crew never finishes "
                            + operations
                                    .forest()
                                    .block(stays.get(stuck).block())
                                    .name() + ", which comes before it"
                    : obstacle(stay, waitedForRoom);
            double undoneM3 = place == current ? leftM3 : stay.m3();
            if (undoneM3 > standingM3[stay.block()] + RuleUse.KEPT_WITHIN_M3) {
                reason += ". Nor is there wood for it, since only " + Finding.m3(standingM3[stay.block()])
                        + " is left on the block";
            }
            findings.add(notDone(stay, undoneM3, Finding.NONE, reason));
        }
        return findings;
    }

    private String obstacle(Stay stay, boolean waitedForRoom) {
        if (waitedForRoom) {
            return "other crews take all the room that max_machines allows there";
        }
        return operations.isOpen(stay.block(), operations.periods() - 1)
                ? "the year ends first"
                : "the block closes first, and does not open again this year";
    }

    private Finding notDone(Stay stay, double m3, int period, String reason) {
        String undone = m3 < stay.m3()
                ? " leaves " + Finding.m3(m3) + " of its " + Finding.m3(stay.m3()) + " undone"
                : " is not done";
        return new Finding(
                Rule.NOT_DONE, machine, stay.block(), period, m3, subject(stay) + undone + ", because " + reason + ".");
    }

    private String subject(Stay stay) {
        return "The stay of " + operations.forest().machine(machine).name() + " on "
                + operations.forest().block(stay.block()).name();
    }
}
