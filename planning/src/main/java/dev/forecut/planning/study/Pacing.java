package dev.forecut.planning.study;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;

/**
 * Hands a study's tasks to the workers so that it keeps its total time. A task is given as a function of the seconds that it may take,
 * which are known only when a thread is free for it. Without a total time they are infinite, and no task depends on the clock.
 *
 * @param clock gives the seconds since the study began
 */
record Pacing(Workers workers, double totalSeconds, DoubleSupplier clock) {
    boolean hasTotalTime() {
        return Double.isFinite(totalSeconds);
    }

    double secondsLeft(Turn turn) {
        return hasTotalTime() ? Math.max(0, turn.end * totalSeconds - clock.getAsDouble()) : Double.POSITIVE_INFINITY;
    }

    boolean isOver(Turn turn) {
        return secondsLeft(turn) == 0;
    }

    /** For a task that must run, if only with no time at all. */
    <R> CompletableFuture<R> submit(Turn turn, DoubleFunction<Task<R>> task) {
        return submitIf(() -> true, turn, task);
    }

    /** For one that the study can do without. If there is no time when it is due, {@link Workers#unlessSkipped} finds no result. */
    <R> CompletableFuture<R> submitIf(BooleanSupplier hasTime, Turn turn, DoubleFunction<Task<R>> task) {
        Task<R> unhurried = task.apply(Double.POSITIVE_INFINITY);
        if (!hasTotalTime()) {
            return turn == Turn.EXPECTED_FEEDBACK ? workers.submitFirst(unhurried) : workers.submit(unhurried);
        }
        return workers.submitWhenDue(
                turn.rank,
                hasTime,
                () -> new Task.Timed<>(task.apply(turn.shareOfTask * secondsLeft(turn)), unhurried, totalSeconds));
    }
}
