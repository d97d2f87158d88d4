package dev.forecut.evaluation.report;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.BadYear;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Eligibility;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.rank.Smaa;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/** Works out what the report shows of each plan of a study. */
final class PlanCharts {
    private static final int BINS = 36;

    private final Study study;
    private final ForestCase forest;
    private final Lots lots;
    private final double leastProfit;
    private final double binWidth;

    PlanCharts(Study study) {
        this.study = study;
        forest = study.forest();
        lots = new Lots(forest);
        DoubleSummaryStatistics range = study.comparison().scores().stream()
                .flatMap(score -> score.candidate().netProfits().stream())
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        leastProfit = range.getMin();
        binWidth = Math.max(1, (range.getMax() - range.getMin()) / BINS);
    }

    List<Double> binEdges() {
        return IntStream.rangeClosed(0, BINS)
                .mapToObj(edge -> leastProfit + edge * binWidth)
                .toList();
    }

    PlanData of(Score score, Smaa.Standing standing) {
        Candidate candidate = score.candidate();
        Plan plan = candidate.plan();
        FeedbackRecord feedback = candidate.feedback();
        Map<String, Double> values = new LinkedHashMap<>();
        StudyData.criteria(study).forEach(key -> values.put(Keyword.of(key), score.valueAsWritten(key)));
        Anticipation anticipation = candidate.anticipation();
        List<Cause> causes =
                feedback == null || score.verdict() != Verdict.FEASIBLE ? anticipation.causes() : feedback.causes();
        double[] profits =
                candidate.netProfits().stream().mapToDouble(Double::doubleValue).toArray();
        int[] counts = new int[BINS];
        DoubleStream.of(profits)
                .forEach(profit -> counts[(int) Math.min(BINS - 1, (profit - leastProfit) / binWidth)]++);
        DescriptiveStatistics spread = new DescriptiveStatistics(profits);
        Study.Recommendation chosen = study.recommendation();
        Hiring hiring = chosen != null && chosen.candidate().name().equals(score.name()) ? chosen.hiring() : null;
        Eligibility eligibility = study.comparison().eligibility(score.name());
        double finalGap = candidate.finalGap().share();
        return new PlanData(
                score.name(),
                Keyword.of(score.verdict()),
                study.comparison().isEligible(score),
                eligibility.label(),
                eligibility.reason(),
                values,
                study.comparison().isNonDominated(score),
                Double.isFinite(finalGap) ? finalGap : null,
                standing.firstShare(),
                standing.centralWeights(),
                candidate.origin(),
                feedback == null
                        ? ""
                        : Findings.feedback(
                                forest, feedback, plan, candidate.proof().profit()),
                causes.stream().map(Cause::sentence).toList(),
                plan.targets().stream().map(PlanData.Cut::of).toList(),
                anticipation.schedule().steps().stream().map(PlanData.Step::of).toList(),
                StudyData.each(forest.periods(), period -> wood(plan, period)),
                deliveries(plan),
                accounts(score),
                IntStream.of(counts).boxed().toList(),
                Stream.of(5, 50, 95)
                        .map(rank -> Math.round(spread.getPercentile(rank)))
                        .toList(),
                contracts(hiring, anticipation.schedule()),
                hiringNote(hiring),
                badYear(score),
                forest.rules().areStated() ? RulesData.of(study, candidate) : null,
                study.revision(candidate)
                        .map(revision -> ChangesData.of(revision, candidate))
                        .orElse(null));
    }

    private PlanData.Year badYear(Score score) {
        BadYear year = study.badYear();
        Trace trace = year.traces().get(study.comparison().scores().indexOf(score));
        double[] cutM3 = new double[forest.periods().size()];
        double[] stockM3 = new double[cutM3.length];
        trace.done().targets().forEach(cut -> cutM3[cut.period()] += cut.m3());
        trace.done().stocks().forEach(pile -> stockM3[pile.period()] += pile.m3());
        String story = "This is simulated future " + year.number() + ". " + year.description(study.expected())
                + " This plan nets "
                + Words.money(score.candidate().netProfits().get(year.number() - 1), forest)
                + " in it, against its mean of " + Words.whole(score.value(Criterion.NET_PROFIT_MEAN))
                + ". The crews cut " + Words.whole(trace.done().harvestM3()) + " m³ of the "
                + Words.whole(score.candidate().plan().harvestM3()) + " planned, "
                + Words.percent(trace.outcome().fillRate()) + " of the contracts' value is delivered, and "
                + Words.whole(trace.outcome().totalM3(Outcome.WoodBalance::writtenOffM3)) + " m³ is written off.";
        return new PlanData.Year(
                story,
                DoubleStream.of(cutM3).mapToObj(Math::round).toList(),
                DoubleStream.of(stockM3).mapToObj(Math::round).toList());
    }

    private PlanData.Wood wood(Plan plan, int period) {
        double[] stockM3 = new double[2];
        plan.stocks().stream()
                .filter(pile -> pile.period() == period)
                .forEach(pile -> stockM3[pile.site().isYard() ? 1 : 0] += pile.m3());
        Map<Integer, Double> usedM3 = new TreeMap<>();
        plan.processing().stream()
                .filter(pile -> pile.period() == period)
                .forEach(pile -> usedM3.merge(pile.lot(), pile.m3(), Double::sum));
        plan.sales().stream()
                .filter(sale ->
                        sale.asLogs() && forest.markets().get(sale.line()).period() == period)
                .forEach(sale -> usedM3.merge(sale.lot(), sale.quantity(), Double::sum));
        double totalM3 =
                usedM3.values().stream().mapToDouble(Double::doubleValue).sum();
        double m3Days = usedM3.entrySet().stream()
                .mapToDouble(used -> used.getValue() * lots.ageDays(used.getKey(), period))
                .sum();
        return new PlanData.Wood(
                Math.round(stockM3[0]), Math.round(stockM3[1]), totalM3 > 0 ? StudyData.rounded(m3Days / totalM3) : -1);
    }

    /** For each mill and good that has contracts to come. */
    private List<PlanData.Delivery> deliveries(Plan plan) {
        double[][] byLine = new double[forest.markets().size()][2];
        plan.sales().forEach(sale -> byLine[sale.line()][0] += sale.quantity());
        plan.shortages().forEach(shortage -> byLine[shortage.line()][1] += shortage.quantity());
        Map<String, double[]> totals = new LinkedHashMap<>();
        for (int index = 0; index < byLine.length; index++) {
            MarketLine line = forest.markets().get(index);
            if (line.isContract() && !study.expected().isPast(line.period())) {
                double[] total = totals.computeIfAbsent(
                        forest.mill(line.mill()).name() + ": " + forest.goods().get(line.good()),
                        name -> new double[2]);
                total[0] += byLine[index][0];
                total[1] += byLine[index][1];
            }
        }
        return totals.entrySet().stream()
                .map(total -> new PlanData.Delivery(
                        total.getKey(), Math.round(total.getValue()[0]), Math.round(total.getValue()[1])))
                .toList();
    }

    /** Means over the replays, which add up to the mean net profit. */
    private List<PlanData.Account> accounts(Score score) {
        Map<String, ToDoubleFunction<Outcome.Accounts>> items = new LinkedHashMap<>();
        items.put("Sales", Outcome.Accounts::sales);
        items.put("Closing stock", Outcome.Accounts::closingValue);
        items.put("Cutting", accounts -> -accounts.cutting());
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
        items.forEach((name, item) -> means.put(
                name,
                score.candidate().outcomes().stream()
                        .map(Outcome::accounts)
                        .mapToDouble(item)
                        .average()
                        .orElseThrow()));
        double movesInAll = score.value(Criterion.NET_PROFIT_MEAN) - score.value(Criterion.PROFIT_MEAN);
        if (study.response().cutsByMachines()) {
            means.put("Lowbed", movesInAll);
        } else {
            means.put("Lowbed", -score.value(Criterion.MOVE_COST));
            means.put("Hours of moves", movesInAll + score.value(Criterion.MOVE_COST));
        }
        return means.entrySet().stream()
                .map(mean -> new PlanData.Account(mean.getKey(), Math.round(mean.getValue())))
                .toList();
    }

    /** The recommended plan has its fewest contracts. Another has the periods in which its schedule uses each machine. */
    private List<PlanData.Contract> contracts(@Nullable Hiring hiring, Schedule schedule) {
        BitSet used = new BitSet();
        int periods = forest.periods().size();
        schedule.steps().forEach(step -> used.set(step.machine() * periods + step.period()));
        return (hiring == null ? Hiring.runs(used, periods) : hiring.contracts())
                .stream()
                        .map(run -> new PlanData.Contract(run.machine(), run.firstPeriod(), run.lastPeriod()))
                        .toList();
    }

    private String hiringNote(@Nullable Hiring hiring) {
        return hiring == null
                ? "The periods in which this schedule uses each machine. Fewer may do: \"forecut contracts\" finds out."
                : Findings.hiring(forest, hiring)
                        + (hiring.machinePeriods() < Hiring.onOffer(forest)
                                ? " The charts above show the schedule with every machine on offer; the workbook has the one for these contracts too."
                                : "");
    }
}
