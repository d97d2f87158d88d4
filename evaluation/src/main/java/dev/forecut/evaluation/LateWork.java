package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Delay;
import dev.forecut.core.schedule.Schedule;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What a calendar has late, in plain sentences. */
public final class LateWork {
    private LateWork() {}

    /** The totals and the first delay, as a warning's text. Empty if there is none. */
    public static Optional<String> warning(ForestCase forest, List<Delay> delays) {
        double lateM3 = delays.stream().mapToDouble(Delay::lateM3).sum();
        double undoneM3 = delays.stream().mapToDouble(Delay::undoneM3).sum();
        return sentences(forest, delays).stream()
                .findFirst()
                .map(first -> "the schedule does not hold by the clock: " + Words.amount(lateM3) + " m³ is late"
                        + (undoneM3 > 0 ? ", and " + Words.amount(undoneM3) + " m³ of that is never cut" : "") + ". "
                        + (delays.size() > 1 ? "The first of " + delays.size() + " delays: " : "") + first);
    }

    /** One for each delay, the earliest period first. */
    public static List<String> sentences(ForestCase forest, List<Delay> delays) {
        return delays.stream()
                .sorted(Comparator.comparingInt(delay -> delay.step().period()))
                .map(delay -> sentence(forest, delay))
                .toList();
    }

    private static String sentence(ForestCase forest, Delay delay) {
        Schedule.Step step = delay.step();
        String block = forest.block(step.block()).name();
        String reason =
                switch (delay.reason()) {
                    case WORKING_DAYS -> "has more hours than its working days can hold";
                    case CROWDING -> "has waited for room on a block (max_machines)";
                    case LOWBED -> "has waited for a lowbed";
                    case START_BLOCK -> "has waited for its start block to be cleared";
                    case DAYS_OFF -> "cannot finish a move before a day off or the end of its contract";
                    case LAID_OFF ->
                        "has put off a move from a period in which it "
                                + (forest.machine(step.machine()).hire() == null ? "has no hours" : "is not hired");
                };
        boolean closes = forest.block(step.block()).closedPeriods().stream().anyMatch(period -> period > step.period());
        String end = closes ? " before the block closes" : " before the last period ends";
        String result = delay.lateM3() == 0
                ? "it does not get to " + block + end
                : Words.amount(delay.lateM3()) + " m³ on " + block
                        + (delay.undoneM3() == 0
                                ? " is cut late"
                                : delay.undoneM3() < delay.lateM3()
                                        ? " is late, and " + Words.amount(delay.undoneM3()) + " m³ of that is not cut"
                                                + end
                                        : " is not cut" + end);
        return "In " + forest.period(step.period()).name() + ", "
                + forest.machine(step.machine()).name() + " " + reason + ", so " + result + ".";
    }
}
