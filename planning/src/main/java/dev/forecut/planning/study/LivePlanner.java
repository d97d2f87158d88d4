package dev.forecut.planning.study;

import dev.forecut.anticipation.problem.Watch;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.PricedSequence;
import dev.forecut.planning.feedback.Quote;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.feedback.SequenceImprover;
import dev.forecut.planning.feedback.SequenceQuoter;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.scoring.Ripple;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Prices and improves sequences of one case for a planner who is waiting. It works on the same sorted copy as the tasks of {@code plan} do,
 * so it gives the same figures, but keeps its tables from one call to the next. Any thread may use it.
 */
public final class LivePlanner {
    /** An exact price, and what estimates near it are made from. */
    public record Priced(Quote quote, SequenceQuoter.Anchor anchor) {}

    private final SortedCase sorted;
    private final Conditions expected;
    private final Solver solver;
    private final Limits limits;

    /** Those that no thread is using. */
    private final Deque<SequenceQuoter> quoters = new ConcurrentLinkedDeque<>();

    private volatile @Nullable TacticalResult solved;

    /** Takes the limits of a tactical solve, with the threads that a search may use. */
    public LivePlanner(ForestCase forest, Solver solver, Limits limits) {
        sorted = SortedCase.of(forest);
        expected = sorted.expected();
        this.solver = solver;
        this.limits = limits;
    }

    /** One that was interrupted may be in the middle of an edit, so it is not used again. */
    private <T> T withQuoter(Function<SequenceQuoter, T> work) {
        SequenceQuoter quoter =
                Objects.requireNonNullElseGet(quoters.poll(), () -> new SequenceQuoter(solver, sorted.expected()));
        T result = work.apply(quoter);
        quoters.push(quoter);
        return result;
    }

    /** Carries an edit of some machines' stays through the rest of their year. See {@link Ripple}. */
    public Ripple.Settled settle(Sequence edited, Set<Integer> machines) {
        return withQuoter(quoter -> sorted.out()
                .of(quoter.settle(sorted.in().of(edited), sorted.in().ofMachines(machines))));
    }

    public Quote estimate(Sequence sequence, @Nullable Priced near) {
        return withQuoter(quoter ->
                sorted.out().of(quoter.estimate(sorted.in().of(sequence), near == null ? null : near.anchor())));
    }

    public Priced price(Sequence sequence) {
        SequenceQuoter.Anchor anchor =
                withQuoter(quoter -> quoter.price(sorted.in().of(sequence)));
        return new Priced(sorted.out().of(anchor.quote()), anchor);
    }

    /** Solves the tactical model, unless that has been done. Each search needs it, and no {@link Watch} can stop it. */
    public void prepareSearch() {
        tacticalPlan();
    }

    private TacticalResult tacticalPlan() {
        TacticalResult known = solved;
        if (known == null) {
            known = TacticalPlanner.beforeFeedback(solver).plan(expected, TacticalMethod.AUTO, limits.withThreads(1));
            solved = known;
        }
        return known;
    }

    /** The sequence of {@code plan --anticipate}. */
    public Sequence plan(SearchEffort effort, Watch watch) {
        WorkablePlan plan = new Feedback(solver, expected, limits, effort, watch).mend(tacticalPlan());
        return sorted.out().of(PricedSequence.of(expected, plan).written().sequence());
    }

    /** The sequence of {@code plan --improve}. With any machines given, only their unlocked stays may change. */
    public Sequence improve(Sequence sequence, Set<Integer> onlyMachines, SearchEffort effort, Watch watch) {
        PlanRenumbering in = sorted.in();
        return sorted.out()
                .of(new SequenceImprover(solver, expected, limits, effort)
                        .improve(in.of(sequence), in.ofMachines(onlyMachines), tacticalPlan(), watch)
                        .written()
                        .sequence());
    }
}
