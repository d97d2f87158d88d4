package dev.forecut.planning.feedback;

import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.annealing.Calm;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.accounts.BlockAccess;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Parallel;
import dev.forecut.solver.Solver;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Answers a {@link BlockQuestion} with the plan that does what it asks and differs least from the current plan. Only a
 * few crews are searched at first, and each change has a penalty, as in mid-year replanning. The same search is first
 * run without the question as a control, so that what it would gain anyway is not attributed to the question.
 */
public final class NearestPlan {
    private static final AnswerTuning TUNING = AnswerTuning.DEFAULT;

    /** What was found. */
    public sealed interface Result extends Serializable {}

    /**
     * A plan in which the question holds.
     *
     * @param before the plan that was asked about
     * @param unasked the result of the control search, which ran without the question
     */
    public record Found(Routed before, Routed unasked, PricedSequence asked) implements Result {}

    /** No such plan was found. If {@code isProved}, none exists. */
    public record RuledOut(BlockAccess.Obstacle obstacle, boolean isProved) implements Result {}

    /** A schedule with its flows. */
    public record Routed(Plan plan, Schedule schedule, double netProfit) implements Serializable {
        private static Routed of(Fitted fitted) {
            return new Routed(fitted.planned().plan(), fitted.schedule(), fitted.netProfit());
        }
    }

    /**
     * One search.
     *
     * @param faults the rules that the new plan breaks and the original keeps, or that the new plan misses by more
     */
    private record Attempt(
            Brief brief, Fitted unasked, Fitted asked, boolean holds, List<BlockAccess.Obstacle> faults) {
        boolean isAnAnswer() {
            return holds && faults.isEmpty();
        }

        boolean isWhole() {
            return isAnAnswer() && !asked.missesMoreThan(unasked.missedM3());
        }

        double worthChange() {
            return asked.worth(brief.calm()) - unasked.worth(brief.calm());
        }
    }

    private final Conditions expected;
    private final BlockQuestion question;
    private final SearchEffort effort;
    private final Limits limits;
    private final Budget budget;
    private final Fitter fitter;
    private final Fitted base;
    private final Set<Rule> brokenBefore;

    public NearestPlan(
            Solver solver,
            Conditions expected,
            Schedule schedule,
            BlockQuestion question,
            SearchEffort effort,
            Limits limits) {
        this.expected = expected;
        this.question = question;
        this.effort = effort;
        this.limits = limits;
        budget = new Budget(solver, limits.withThreads(1));
        fitter = Fitter.of(solver, expected, expected, List.of());
        Fitted kept = fitter.sharingTheReserve().keepingStops(fitter.possible(schedule));
        base = kept.breaches() == 0
                ? kept
                : new SequencePricer(solver, expected)
                        .priced(Sequence.of(fitter.operations, kept.schedule()))
                        .fitted();
        brokenBefore = findings(fitter, base).stream().map(Finding::rule).collect(Collectors.toSet());
    }

    public Result find() {
        if (question.holdsIn(base.schedule())) {
            return found(base, base);
        }
        QuestionRules rules = new QuestionRules(fitter.operations, question);
        Optional<BlockAccess.Obstacle> obstacle = rules.obstacle();
        if (obstacle.isPresent()) {
            return new RuledOut(obstacle.get(), true);
        }
        Brief brief = Brief.of(expected, base.planned().plan(), base.planned().profit(), limits.gap())
                .of(nearBase());
        List<List<Set<Integer>>> turns = new CrewsToChange(fitter.operations, base.tours(), question).inTurn();
        List<Attempt> attempts = new ArrayList<>();
        for (double m3 : rules.volumesM3(base.tours())) {
            ForestCase asked = rules.addedTo(brief.plannedFor().forest(), m3);
            for (List<Set<Integer>> sets : turns) {
                if (attempts.stream().noneMatch(Attempt::isWhole) && (attempts.isEmpty() || !budget.isOutOfTime())) {
                    attempts.addAll(Parallel.map(
                            sets,
                            Math.min(sets.size(), limits.threads()),
                            crews -> attempt(brief, asked, rules, crews)));
                }
            }
            Optional<Attempt> best = attempts.stream()
                    .filter(Attempt::isAnAnswer)
                    .reduce((one, other) -> isBetter(other, one) ? other : one);
            if (best.isPresent()) {
                return found(best.get().unasked, best.get().asked);
            }
        }
        Collections.reverse(attempts);
        return new RuledOut(
                attempts.stream()
                        .flatMap(attempt -> attempt.faults.stream())
                        .findFirst()
                        .orElse(new BlockAccess.Obstacle(
                                "machine_hours",
                                "no crew could get there and work on it within its hours, rounds and lowbed")),
                false);
    }

    /**
     * Prefers the attempt in which the question costs less. If the costs are about equal, or one plan keeps the rules
     * better, prefers the better plan.
     */
    private static boolean isBetter(Attempt rival, Attempt known) {
        Calm calm = rival.brief.calm();
        double saved = rival.worthChange() - known.worthChange();
        return (rival.asked.compareRules(known.asked) == 0 && Math.abs(saved) > calm.perMove())
                ? saved > 0
                : rival.asked.beats(known.asked, calm, 0);
    }

    /** The case, with a price on each change from the plan. */
    private ForestCase nearBase() {
        double usualCost = new ChangeCosts(expected.of(withPrevious(Double.NaN))).perChange();
        return withPrevious(TUNING.changeShare() * usualCost);
    }

    private ForestCase withPrevious(double changeCost) {
        ForestCase forest = expected.forest();
        return forest.withYear(
                forest.soFar()
                        .withPrevious(
                                PreviousPlan.of("", base.targets(), base.schedule(), changeCost, base.netProfit())),
                forest.calendar());
    }

    private Attempt attempt(Brief whole, ForestCase withQuestion, QuestionRules rules, Set<Integer> crews) {
        Set<Integer> fixed = IntStream.range(0, expected.forest().machines().size())
                .filter(machine -> !crews.contains(machine))
                .boxed()
                .collect(Collectors.toSet());
        Brief plain = whole.keeping(List.of(), fixed);
        Fitted unasked = new ShortSearch(plain, effort, budget)
                .improve(base, base, TUNING.unaskedShare() * TUNING.fewCrewsWork(), TUNING.fewCrewsHeat());
        Brief brief = plain.of(withQuestion);
        Fitted start = brief.fitter(budget.solver())
                .loosely(rules.allowedOf(unasked.tours()), Limits.NONE)
                .orElseThrow(Fitter::noFlows);
        Fitted found = new ShortSearch(brief, effort, budget)
                .improve(start, start, TUNING.fewCrewsWork(), TUNING.fewCrewsHeat());
        // Once the block is left out, the start may already be the best plan. If it cannot be finished without late
        // work in the calendar, there is no answer.
        Fitted asked = found.equals(start)
                ? new Search(brief, effort.seed(), 1, budget).finish(start).orElse(unasked)
                : found;
        return new Attempt(brief, unasked, asked, question.holdsIn(asked.schedule()), faults(asked));
    }

    private List<BlockAccess.Obstacle> faults(Fitted plan) {
        List<RuleUse> before = RuleAudit.of(expected, base.planned().plan());
        List<RuleUse> after = RuleAudit.of(expected, plan.planned().plan());
        Map<RuleRow, Double> missedBefore =
                before.stream().collect(Collectors.toMap(RuleUse::rule, RuleUse::missingM3));
        boolean missesMore = RuleUse.brokenM3(after) > RuleUse.brokenM3(before) + RuleUse.KEPT_WITHIN_M3;
        Stream<BlockAccess.Obstacle> misses = after.stream()
                .filter(use -> missesMore && use.missingM3() > missedBefore.getOrDefault(use.rule(), 0.0))
                .map(use -> QuestionRules.obstacle(
                        use.rule(),
                        "the nearest misses " + Words.amount(use.missingM3()) + " m³ of",
                        expected.forest()));
        Stream<BlockAccess.Obstacle> breaches =
                findings(Fitter.of(budget.solver(), expected, expected, List.of()), plan).stream()
                        .filter(finding -> !brokenBefore.contains(finding.rule()))
                        .map(finding -> new BlockAccess.Obstacle(
                                Keyword.of(finding.rule()),
                                "the nearest breaks the rule " + Keyword.of(finding.rule())));
        return Stream.concat(misses, breaches).toList();
    }

    private static List<Finding> findings(Fitter judge, Fitted plan) {
        return SequencePricer.findings(
                judge.scorer(Tours.of(judge.operations, plan.schedule())),
                plan.planned().plan());
    }

    private Found found(Fitted unasked, Fitted asked) {
        Anticipation anticipation = new Anticipator(budget.solver())
                .vouchForOwn(expected, asked.targets(), asked.schedule(), List.of(), budget.limitsLeft());
        WorkablePlan workable = new WorkablePlan(
                asked.planned().plan(),
                asked.planned().profit(),
                anticipation,
                new FeedbackRecord(base.planned().plan(), base.planned().profit(), List.of(), 0));
        return new Found(
                Routed.of(base),
                Routed.of(unasked),
                PricedSequence.of(expected, workable.withClock(budget.wasCutShortByClock())));
    }
}
