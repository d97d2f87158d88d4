package dev.forecut.workbench.jobs;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.answers.BlockAnswer;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.workbench.drafts.BlockChange;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The jobs that search for a plan. */
public record Searches(OpenCase open, SearchEffort effort) {
    private static final String PREPARING = "Finding the best harvest, before the crews' routes";

    /** The plan of {@code plan --anticipate}. */
    public Sequence firstPlan(Job job) {
        job.report(PREPARING, Double.NaN);
        open.planner.prepareSearch();
        return open.planner.plan(effort, job.search("Searching for the crews' routes"));
    }

    /**
     * Searches for a better plan that keeps the locked stays. If {@code onlyMachines} is not empty, only the stays of
     * those machines may change.
     */
    public Answer improve(Job job, Sequence draft, Set<Integer> onlyMachines) {
        job.report(PREPARING, Double.NaN);
        open.planner.prepareSearch();
        Sequence found = open.planner.improve(draft, onlyMachines, effort, job.search("Searching for a better plan"));
        String label = "Improve "
                + (onlyMachines.isEmpty()
                        ? "the rest"
                        : Words.listing(onlyMachines.stream()
                                .sorted()
                                .map(machine -> open.forest.machine(machine).name())
                                .toList()));
        Answer.Proposal proposal = Answer.Proposal.toShow(open, draft, label, found);
        return proposal.changes().isEmpty() && proposal.netProfitChange() < 1
                ? Answer.of(List.of("No better plan was found."))
                : new Answer(List.of(), List.of(), List.of(proposal));
    }

    /**
     * Turns the reply to a question about a block into an answer, with the nearest plan as a proposal if there is one.
     * The search for that plan ignores locks, so they are restored here on the stays that it kept.
     */
    public Answer nearest(Sequence draft, String label, List<String> sentences, @Nullable Schedule nearest) {
        Schedule before = open.price(draft).quote().schedule();
        if (nearest == null) {
            return Answer.of(sentences);
        }
        Sequence found = Sequence.of(new Operations(open.expected), nearest);
        for (int machine = 0; machine < open.forest.machines().size(); machine++) {
            List<Stay> locked =
                    draft.of(machine).stream().filter(Stay::isLocked).toList();
            found = found.with(
                    machine,
                    BlockAnswer.hasSameWork(before, nearest, machine)
                            ? draft.of(machine)
                            : found.of(machine).stream()
                                    .map(stay -> stay.locked(BlockChange.hasStayLike(stay, locked)))
                                    .toList());
        }
        return found.equals(draft)
                ? Answer.of(sentences)
                : new Answer(sentences, List.of(), List.of(Answer.Proposal.toShow(open, draft, label, found)));
    }
}
