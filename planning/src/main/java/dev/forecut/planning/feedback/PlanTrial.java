package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Limits;
import java.util.List;
import java.util.Optional;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import java.io.Serializable;
import dev.forecut.solver.Solver;

/** Tries the crews' work of one plan in a case that may differ from its own, in the expected scenario. It belongs to one thread. */
public final class PlanTrial {
    private static final AnswerTuning TUNING = AnswerTuning.DEFAULT;

    /** Less is rounding. */
    private static final double LEAST_GAIN = 1e-3;

    /**
     * What some routes come to.
     *
     * @param breaches see {@link Fitted}
     * @param sales with the lines of this case
     */
    public record Figures(Schedule schedule, double netProfit, double brokenM3, double breaches, List<Plan.Sale> sales) implements Serializable {
        /** The one that keeps the rules better, and then nets more. This one wins a tie. */
        public Figures orBetter(Optional<Figures> rival) {
            return rival.filter(other -> Math.abs(other.breaches - breaches) > RuleUse.KEPT_WITHIN_M3
                            ? other.breaches < breaches
                            : Math.abs(other.brokenM3 - brokenM3) > RuleUse.KEPT_WITHIN_M3
                                    ? other.brokenM3 < brokenM3
                                    : other.netProfit > netProfit + LEAST_GAIN)
                    .orElse(this);
        }
    }

    /** The plan when its crews carry on, and when it is improved for the case. */
    public record Tried(Figures carriedOn, Figures improved, boolean cutShortByClock) implements Serializable {}

    private final Solver solver;
    private final Conditions expected;
    private final Fitter fitter;

    public PlanTrial(Solver solver, Conditions expected) {
        this.solver = solver;
        this.expected = expected;
        fitter = Fitter.of(solver, expected, expected, List.of());
    }

    /**
     * The search starts from the better of two: the sequence as it is laid out here, in which late work pushes the rest on, and the schedule
     * without the stops that can no longer be made.
     */
    public Tried of(Sequence sequence, Schedule schedule, SearchEffort effort, Limits limits) {
        Fitted carriedOn = new SequencePricer(solver, expected).priced(sequence).fitted();
        Fitted refitted = fitter.loosely(fitter.possible(schedule), Limits.NONE).orElseThrow(Fitter::noFlows);
        Brief brief = Brief.of(expected, refitted.planned().plan(), refitted.planned().profit(), limits.gap()).missingNothing();
        Budget budget = new Budget(solver, limits.withThreads(1));
        Fitted known = byTheClock(refitted).map(plan -> brief.better(plan, carriedOn)).orElse(carriedOn);
        Fitted start = known.equals(carriedOn) ? fitter.loosely(fitter.possible(carriedOn.schedule()), Limits.NONE).orElse(refitted) : refitted;
        Fitted found = new ShortSearch(brief, effort, budget).improve(known, start, TUNING.whatIfWork(), TUNING.whatIfHeat());
        Figures improved = figures(known).orBetter(Optional.of(figures(carriedOn)));
        if (!found.equals(known) || known.equals(carriedOn)) {
            improved = improved.orBetter(Optional.of(figures(found))).orBetter(withBestVolumes(found.schedule()));
        }
        return new Tried(figures(carriedOn), improved, budget.wasCutShortByClock());
    }

    /** Some routes with the volumes that suit this case best. Empty if they do not hold by the clock. */
    public Optional<Figures> withBestVolumes(Schedule routes) {
        return fitter.loosely(fitter.possible(routes), Limits.NONE).flatMap(this::byTheClock).map(this::figures);
    }

    /** A schedule as it is. Empty unless all of it can be carried out here. */
    public Optional<Figures> unchanged(Schedule schedule) {
        return ByTheClock.mend(fitter.keepingStops(fitter.possible(schedule)), fitter, (late, fewerHours) -> Optional.empty())
                .filter(plan -> plan.schedule().cutM3() >= schedule.cutM3() - RuleUse.KEPT_WITHIN_M3)
                .map(this::figures);
    }

    private Optional<Fitted> byTheClock(Fitted plan) {
        return ByTheClock.mend(plan, fitter, (late, fewerHours) -> fewerHours.loosely(late.tours(), Limits.NONE));
    }

    private Figures figures(Fitted plan) {
        Plan flows = plan.planned().plan();
        return new Figures(plan.schedule(), plan.netProfit(), RuleAudit.brokenM3(expected, flows), plan.breaches(), flows.sales());
    }
}
