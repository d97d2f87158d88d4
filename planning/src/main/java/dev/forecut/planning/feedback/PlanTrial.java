package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Evaluates a plan's routes in a case that may differ from the one that they were made for, under the expected
 * scenario. The class is not thread-safe.
 */
public final class PlanTrial {
    private static final AnswerTuning TUNING = AnswerTuning.DEFAULT;

    /** A smaller gain is treated as rounding error. */
    private static final double LEAST_GAIN = 1e-3;

    /**
     * The results of one set of routes in this case.
     *
     * @param breaches see {@link Fitted}
     * @param sales the plan's sales, which refer to the market lines of this case
     */
    public record Figures(Schedule schedule, double netProfit, double brokenM3, double breaches, List<Plan.Sale> sales)
            implements Serializable {
        /** Returns whichever keeps the rules better, or else has the higher net profit. A tie goes to this one. */
        public Figures orBetter(Optional<Figures> rival) {
            return rival.filter(other -> Math.abs(other.breaches - breaches) > RuleUse.KEPT_WITHIN_M3
                            ? other.breaches < breaches
                            : Math.abs(other.brokenM3 - brokenM3) > RuleUse.KEPT_WITHIN_M3
                                    ? other.brokenM3 < brokenM3
                                    : other.netProfit > netProfit + LEAST_GAIN)
                    .orElse(this);
        }
    }

    /** What a search made of the plan. */
    public record Improved(Figures figures, boolean cutShortByClock) implements Serializable {}

    private final Solver solver;
    private final Conditions expected;
    private final Fitter fitter;

    public PlanTrial(Solver solver, Conditions expected) {
        this.solver = solver;
        this.expected = expected;
        fitter = Fitter.of(solver, expected, expected, List.of());
    }

    /** Prices the sequence unchanged in this case, so that late work delays the stays after it. */
    public Figures carriedOn(Sequence sequence) {
        return figures(new SequencePricer(solver, expected).priced(sequence).fitted());
    }

    /**
     * Improves the plan for this case. The crews that can no longer do their work are searched first and alone,
     * because repairing their routes needs a temperature that would spoil the other routes. A search of all crews at a
     * lower temperature follows.
     */
    public Improved improved(Schedule schedule, SearchEffort effort, Limits limits) {
        Budget budget = new Budget(solver, limits.withThreads(1));
        Fitted start = fitter.loosely(fitter.possible(schedule), Limits.NONE).orElseThrow(Fitter::noFlows);
        Brief brief = Brief.of(expected, start.planned().plan(), start.planned().profit(), limits.gap())
                .missingNothing();
        Fitted known = byTheClock(start).orElseGet(fitter::cuttingNothing);
        Set<Integer> unhurt = unhurt(schedule);
        if (unhurt.size() < fitter.operations.machines()) {
            known = new ShortSearch(brief.keeping(List.of(), unhurt), effort, budget)
                    .improve(known, start, TUNING.fewCrewsWork(), TUNING.fewCrewsHeat());
            start = known.targets().isEmpty()
                    ? start
                    : fitter.loosely(known.tours(), Limits.NONE).orElse(start);
        }
        Fitted found =
                new ShortSearch(brief, effort, budget).improve(known, start, TUNING.whatIfWork(), TUNING.whatIfHeat());
        Figures best = figures(known).orBetter(Optional.of(figures(found)));
        return new Improved(
                found.equals(start) ? best : best.orBetter(withBestVolumes(found.schedule())),
                budget.wasCutShortByClock());
    }

    /** The machines that still have the hours for all their stops, and may still make them. */
    private Set<Integer> unhurt(Schedule schedule) {
        Set<Integer> machines =
                IntStream.range(0, fitter.operations.machines()).boxed().collect(Collectors.toCollection(TreeSet::new));
        Tours possible = fitter.possible(schedule);
        machines.removeIf(machine -> possible.stops().stream()
                        .filter(stop -> stop.machine() == machine)
                        .count()
                < schedule.steps().stream()
                        .filter(step -> step.machine() == machine)
                        .count());
        fitter.scorer(possible).findings().stream()
                .filter(finding -> finding.rule() == Rule.MACHINE_HOURS)
                .forEach(finding -> machines.remove(finding.machine()));
        return machines;
    }

    /** Evaluates the routes with the volumes that suit this case best. Empty if late work cannot be avoided. */
    public Optional<Figures> withBestVolumes(Schedule routes) {
        return fitter.loosely(fitter.possible(routes), Limits.NONE)
                .flatMap(this::byTheClock)
                .map(this::figures);
    }

    /** Evaluates a schedule without changing it. Empty unless all of it can be carried out in this case. */
    public Optional<Figures> unchanged(Schedule schedule) {
        return ByTheClock.mend(
                        fitter.keepingStops(fitter.possible(schedule)), fitter, (late, fewerHours) -> Optional.empty())
                .filter(plan -> plan.schedule().cutM3() >= schedule.cutM3() - RuleUse.KEPT_WITHIN_M3)
                .map(this::figures);
    }

    private Optional<Fitted> byTheClock(Fitted plan) {
        return ByTheClock.mend(plan, fitter, (late, fewerHours) -> fewerHours.loosely(late.tours(), Limits.NONE));
    }

    private Figures figures(Fitted plan) {
        Plan flows = plan.planned().plan();
        return new Figures(
                plan.schedule(), plan.netProfit(), RuleAudit.brokenM3(expected, flows), plan.breaches(), flows.sales());
    }
}
