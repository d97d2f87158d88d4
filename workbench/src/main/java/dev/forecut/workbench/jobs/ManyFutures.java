package dev.forecut.workbench.jobs;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.Gain;
import dev.forecut.evaluation.Words;
import dev.forecut.planning.feedback.Quote;
import dev.forecut.planning.judge.Contender;
import dev.forecut.planning.judge.Judge;
import dev.forecut.solver.Deadline;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Compares a draft with the plan that it started from by replaying both in the same sampled futures, with the dispatch
 * response. Interim answers are published as the sample grows.
 */
public record ManyFutures(OpenCase open, Sequence start, Sequence draft) {
    private static final int FUTURES = 200;

    /** An answer is published after each batch of this many futures. Fewer give no useful confidence interval. */
    private static final int LEAST_FUTURES = 10;

    /** One plan and its results in the futures replayed so far. */
    private static final class Trial {
        private final Judge judge;
        private final List<Double> netProfits = new ArrayList<>();
        private final Map<RuleRow, Integer> misses = new HashMap<>();
        private int futuresWithMisses;

        Trial(ForestCase forest, Quote quote) {
            judge = new Contender(forest, quote.flows(), quote.schedule(), Response.DISPATCH).judge();
        }

        void replay(Conditions future) {
            Outcome outcome = judge.replay(future);
            netProfits.add(judge.netProfit(future, outcome));
            outcome.broken().forEach(use -> misses.merge(use.rule(), 1, Integer::sum));
            futuresWithMisses += outcome.broken().isEmpty() ? 0 : 1;
        }

        String keptIn(int missed) {
            return Words.wholePercent(1 - (double) missed / netProfits.size());
        }
    }

    public Answer replay(Job job) {
        ForestCase forest = open.forest;
        if (forest.settings().uncertainty().isEmpty()) {
            return Answer.of(List.of("This case has only one future, since case.yaml lists no uncertainty."));
        }
        job.report("Replaying both plans", 0);
        Quote quote = open.price(draft).quote();
        Trial mine = new Trial(forest, quote);
        Trial first = new Trial(forest, open.price(start).quote());
        List<RuleRow> rules = RuleAudit.of(open.expected, quote.flows()).stream()
                .map(RuleUse::rule)
                .toList();
        ScenarioGenerator futures =
                new ScenarioGenerator(forest, forest.settings().study().seed());
        for (int number = 1; number <= FUTURES; number++) {
            Deadline.stopIfInterrupted();
            Conditions future = futures.sample(Purpose.COMPARING, number);
            mine.replay(future);
            first.replay(future);
            if (number % LEAST_FUTURES == 0) {
                job.offer(answer(mine, first, rules));
                job.report("Replaying both plans", (double) number / FUTURES);
            }
        }
        return answer(mine, first, rules);
    }

    /** Every deadline is listed, and any other rule that either plan has missed. */
    private Answer answer(Trial mine, Trial first, List<RuleRow> rules) {
        ForestCase forest = open.forest;
        Gain gain = Gain.of(mine.netProfits, first.netProfits);
        String sentence = "In " + gain.scenarios() + " futures, this draft nets "
                + Words.money(Math.abs(gain.mean()), forest) + (gain.mean() < 0 ? " less" : " more")
                + " than the plan that it started from, on average. The 95% interval is " + Words.range(gain)
                + (gain.includesZero() ? ", so the two cannot be told apart." : ".");
        List<List<String>> kept = new ArrayList<>();
        kept.add(List.of("Every rule", mine.keptIn(mine.futuresWithMisses), first.keptIn(first.futuresWithMisses)));
        Stream.concat(rules.stream(), Stream.concat(mine.misses.keySet().stream(), first.misses.keySet().stream()))
                .distinct()
                .filter(rule -> rule.kind() == RuleRow.Kind.FINISH_BY
                        || mine.misses.containsKey(rule)
                        || first.misses.containsKey(rule))
                .sorted(Comparator.comparing(RuleRow::kind)
                        .thenComparingInt(RuleRow::subject)
                        .thenComparingInt(RuleRow::period))
                .forEach(rule -> kept.add(List.of(
                        rule.words(forest),
                        mine.keptIn(mine.misses.getOrDefault(rule, 0)),
                        first.keptIn(first.misses.getOrDefault(rule, 0)))));
        Answer.Table money = new Answer.Table(
                List.of("Net profit", "This draft", "Starting plan"),
                List.of(List.of(
                        "On average",
                        Words.whole(Gain.mean(mine.netProfits)),
                        Words.whole(Gain.mean(first.netProfits)))));
        return new Answer(
                List.of(sentence),
                forest.rules().areStated()
                        ? List.of(
                                money,
                                new Answer.Table(
                                        List.of("How often a rule holds", "This draft", "Starting plan"), kept))
                        : List.of(money),
                List.of());
    }
}
