package dev.forecut.planning.study;

import dev.forecut.core.model.Keyword;
import dev.forecut.planning.feedback.FewMoves;
import dev.forecut.planning.feedback.Hedge;
import dev.forecut.planning.feedback.Roomy;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.solver.Limits;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import java.util.List;
import java.util.function.Function;

/**
 * A candidate of the full process that starts from {@code expected} after feedback, and stands on that plan's tactical solve.
 *
 * @param task makes it
 * @param reading finds the plan in the task's result
 */
record NamedCandidate<R>(String name, Function<Start, Task<R>> task, Function<R, Made> reading) {
    /** In the order of the results, which is also that in which they get time. */
    static final List<NamedCandidate<?>> ALL = List.of(
            hedge(Hedge.HEDGED),
            hedge(Hedge.CAUTIOUS),
            buffered(),
            of(
                    "few-moves",
                    FewMoves.ORIGIN,
                    start -> new Task.SpareMoves(
                            start.brief.forest(),
                            start.brief.settings().seed(),
                            start.solved,
                            start.expected,
                            start.brief.solver(),
                            start.limits)),
            of(
                    "roomy",
                    Roomy.ORIGIN,
                    start -> new Task.LeaveRoom(
                            start.brief.forest(),
                            start.brief.settings().seed(),
                            start.solved,
                            start.expected,
                            start.brief.solver(),
                            start.limits)));

    /** What a task has to go on: the expected scenario's solve, its plan after feedback, and the tactical limits with the time left. */
    record Start(StudyBrief brief, TacticalResult solved, WorkablePlan expected, Limits limits) {}

    /** A plan, the scenario that counts as its own, and what it was made for as a sentence. */
    record Made(WorkablePlan plan, Outlook outlook, String origin) {}

    /** One whose own scenario is the expected one. */
    static NamedCandidate<WorkablePlan> of(String name, String origin, Function<Start, Task<WorkablePlan>> task) {
        return new NamedCandidate<>(name, task, plan -> new Made(plan, Outlook.EXPECTED, origin));
    }

    private static NamedCandidate<?> hedge(Hedge hedge) {
        return of(
                Keyword.of(hedge),
                hedge.origin,
                start -> new Task.HedgeVolumes(
                        start.brief.forest(),
                        start.brief.settings().seed(),
                        hedge,
                        start.expected,
                        start.brief.solver(),
                        start.limits));
    }

    private static NamedCandidate<?> buffered() {
        return new NamedCandidate<>(
                "buffered",
                start -> new Task.FindMargins(
                        start.brief.forest(),
                        start.brief.settings().seed(),
                        start.brief.response(),
                        start.expected,
                        start.brief.solver(),
                        start.limits),
                found -> new Made(found.plan(), found.outlook(), found.origin()));
    }
}
