package dev.forecut.evaluation.report;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.BadYear;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Eligibility;
import dev.forecut.evaluation.Pairing;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.RuleReview;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.rank.Smaa;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** Works out what the report shows of each plan of a study. */
final class CandidateCharts {
    private static final int BINS = 36;

    private final Study study;
    private final ForestCase forest;
    private final Pairing pairing;
    private final double leastProfit;
    private final double binWidth;

    CandidateCharts(Study study) {
        this.study = study;
        forest = study.forest();
        pairing = study.comparison().pairing();
        DoubleSummaryStatistics range = study.comparison().scores().stream()
                .flatMapToDouble(score -> DoubleStream.of(netProfits(score)))
                .summaryStatistics();
        leastProfit = range.getMin();
        binWidth = Math.max(1, (range.getMax() - range.getMin()) / BINS);
    }

    private double[] netProfits(Score score) {
        return pairing.inEachScenario(score.candidate(), Candidate.Year::netProfit);
    }

    List<Double> binEdges() {
        return IntStream.rangeClosed(0, BINS)
                .mapToObj(edge -> leastProfit + edge * binWidth)
                .toList();
    }

    CandidateData of(Score score, Smaa.Standing standing) {
        Candidate candidate = score.candidate();
        Plan plan = candidate.plan();
        FeedbackRecord feedback = candidate.feedback();
        Map<String, Double> values = new LinkedHashMap<>();
        StudyData.criteria(study).forEach(key -> values.put(Keyword.of(key), score.valueAsWritten(key)));
        Anticipation anticipation = candidate.anticipation();
        List<Cause> causes =
                feedback == null || score.verdict() != Verdict.FEASIBLE ? anticipation.causes() : feedback.causes();
        double[] profits = netProfits(score);
        int[] counts = new int[BINS];
        DoubleStream.of(profits)
                .forEach(profit -> counts[(int) Math.min(BINS - 1, (profit - leastProfit) / binWidth)]++);
        DescriptiveStatistics spread = new DescriptiveStatistics(profits);
        Eligibility eligibility = study.comparison().eligibility(score.name());
        double finalGap = candidate.finalGap().share();
        return new CandidateData(
                detail(candidate),
                Keyword.of(score.verdict()),
                study.comparison().isEligible(score),
                eligibility.label(),
                eligibility.reason(),
                values,
                study.comparison().isNonDominated(score),
                Double.isFinite(finalGap) ? finalGap : null,
                score.schedule().moveKm(forest),
                score.schedule().longestMoveKm(forest),
                candidate.outcomes().size(),
                standing.firstShare(),
                standing.centralWeights(),
                candidate.origin(),
                feedback == null
                        ? ""
                        : PlanWords.feedback(
                                forest, feedback, plan, candidate.proof().profit()),
                causes.stream().map(Cause::sentence).toList(),
                accounts(score),
                IntStream.of(counts).boxed().toList(),
                Stream.of(5, 50, 95)
                        .map(rank -> Math.round(spread.getPercentile(rank)))
                        .toList(),
                badYear(score));
    }

    private CandidateData.Year badYear(Score score) {
        BadYear year = study.badYear();
        Trace trace = year.traces().get(study.comparison().scores().indexOf(score));
        double[] cutM3 = new double[forest.periods().size()];
        double[] stockM3 = new double[cutM3.length];
        trace.done().targets().forEach(cut -> cutM3[cut.period()] += cut.m3());
        trace.done().stocks().forEach(pile -> stockM3[pile.period()] += pile.m3());
        String story = "This is simulated future " + year.number() + ". " + year.description(study.expected())
                + " This plan nets "
                + Words.money(netProfits(score)[year.number() - 1], forest)
                + " in it, against its mean of " + Words.whole(score.value(Criterion.NET_PROFIT_MEAN))
                + ". The crews cut " + Words.whole(trace.done().harvestM3()) + " m³ of the "
                + Words.whole(score.candidate().plan().harvestM3()) + " planned, "
                + Words.percent(trace.outcome().fillRate()) + " of the contracts' value is delivered, and "
                + Words.whole(trace.outcome().totalM3(Outcome.WoodBalance::writtenOffM3)) + " m³ is written off.";
        return new CandidateData.Year(
                story,
                DoubleStream.of(cutM3).mapToObj(Math::round).toList(),
                DoubleStream.of(stockM3).mapToObj(Math::round).toList());
    }

    /** Means over the replays, which add up to the mean net profit. */
    private List<CandidateData.Account> accounts(Score score) {
        Map<String, ToDoubleFunction<Outcome.Accounts>> items = new LinkedHashMap<>();
        items.put("Sales", Outcome.Accounts::sales);
        items.put("Closing stock", Outcome.Accounts::closingValue);
        items.put("Cutting", accounts -> -accounts.cutting());
        items.put("Travel", accounts -> -accounts.travel());
        items.put("Hire", accounts -> -accounts.hire());
        items.put("Visits", accounts -> -accounts.visits());
        items.put("Standby", accounts -> -accounts.standby());
        items.put("Roads", accounts -> -accounts.roads());
        items.put("Hauling", accounts -> -accounts.hauling());
        items.put("Purchases", accounts -> -accounts.purchases());
        items.put("Processing", accounts -> -accounts.processing());
        items.put("Holding", accounts -> -accounts.holding());
        items.put("Shortages", accounts -> -accounts.shortages());
        items.put("Write-offs", accounts -> -accounts.writeOffs());
        Map<String, Double> means = new LinkedHashMap<>();
        items.forEach((name, item) ->
                means.put(name, pairing.mean(score.candidate(), outcome -> item.applyAsDouble(outcome.accounts()))));
        double movesInAll = score.value(Criterion.NET_PROFIT_MEAN) - score.value(Criterion.PROFIT_MEAN);
        if (study.response().cutsByMachines()) {
            means.put("Lowbed", movesInAll);
        } else {
            means.put("Lowbed", -score.value(Criterion.MOVE_COST));
            means.put("Hours of moves", movesInAll + score.value(Criterion.MOVE_COST));
        }
        return means.entrySet().stream()
                .map(mean -> new CandidateData.Account(mean.getKey(), Math.round(mean.getValue())))
                .toList();
    }

    private PlanData detail(Candidate candidate) {
        return PlanData.of(
                candidate.name(),
                study.accounts(candidate),
                candidate.plan(),
                candidate.anticipation().schedule(),
                forest.rules().areStated()
                        ? RulesData.of(study.brokenRules(candidate), RuleReview.of(study, candidate))
                        : null,
                study.revision(candidate)
                        .map(revision ->
                                ChangesData.of(revision, candidate.changes().gain()))
                        .orElse(null));
    }
}
