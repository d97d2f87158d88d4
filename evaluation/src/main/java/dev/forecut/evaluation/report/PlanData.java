package dev.forecut.evaluation.report;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Mending;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Findings;
import dev.forecut.evaluation.Score;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.rank.Smaa;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** One plan, for the report's script. Its size does not grow with the number of scenarios. */
final class PlanData {
    private static final int BINS = 36;

    private final Study study;
    private final ForestCase forest;
    private final Lots lots;
    private final double leastProfit;
    private final double binWidth;

    PlanData(Study study) {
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

    Map<String, Object> of(Score score, Smaa.Standing standing) {
        Candidate candidate = score.candidate();
        Plan plan = candidate.plan();
        Mending mending = candidate.mending();
        Map<String, Object> values = new LinkedHashMap<>();
        score.criteria()
                .keySet()
                .forEach(criterion -> values.put(Keyword.of(criterion), score.valueAsWritten(criterion)));
        Map<String, Object> data = StudyData.ordered(
                "name",
                score.name(),
                "verdict",
                Keyword.of(score.verdict()),
                "values",
                values,
                "isNonDominated",
                study.comparison().isNonDominated(score),
                "firstShare",
                standing.firstShare(),
                "centralWeights",
                standing.centralWeights(),
                "origin",
                candidate.origin(),
                "feedback",
                mending == null
                        ? ""
                        : Findings.mending(
                                forest, mending, plan, candidate.proof().profit()),
                "causes",
                (mending == null || score.verdict() != Verdict.FEASIBLE
                                ? candidate.anticipation().causes()
                                : mending.causes())
                        .stream().map(Cause::sentence).toList(),
                "targets",
                plan.targets().stream()
                        .map(target -> StudyData.ordered(
                                "block",
                                target.block(),
                                "period",
                                target.period(),
                                "m3",
                                StudyData.rounded(target.m3())))
                        .toList(),
                "steps",
                candidate.anticipation().schedule().steps().stream()
                        .map(PlanData::step)
                        .toList(),
                "wood",
                IntStream.range(0, forest.periods().size())
                        .mapToObj(period -> wood(plan, period))
                        .toList(),
                "deliveries",
                deliveries(plan),
                "accounts",
                accounts(score));
        data.putAll(distribution(candidate.netProfits()));
        data.putAll(hiring(candidate));
        return data;
    }

    private static Map<String, Object> step(Schedule.Step step) {
        return StudyData.ordered(
                "machine",
                step.machine(),
                "period",
                step.period(),
                "from",
                step.fromBlock(),
                "block",
                step.block(),
                "move",
                Keyword.of(step.move().kind()),
                "moveHours",
                StudyData.rounded(step.move().hours()),
                "workHours",
                StudyData.rounded(step.workHours()),
                "m3",
                Math.round(step.m3()));
    }

    private Map<String, Object> distribution(List<Double> profits) {
        int[] counts = new int[BINS];
        profits.forEach(profit -> counts[(int) Math.min(BINS - 1, (profit - leastProfit) / binWidth)]++);
        DescriptiveStatistics spread = new DescriptiveStatistics(
                profits.stream().mapToDouble(Double::doubleValue).toArray());
        return StudyData.ordered(
                "histogram",
                counts,
                "percentiles",
                IntStream.of(5, 50, 95)
                        .mapToObj(rank -> Math.round(spread.getPercentile(rank)))
                        .toList());
    }

    /** The stocks at the period's end, and the mean age of the logs that it uses: -1 if it uses none. */
    private Map<String, Object> wood(Plan plan, int period) {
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
        return StudyData.ordered(
                "roadsideM3",
                Math.round(stockM3[0]),
                "yardM3",
                Math.round(stockM3[1]),
                "ageDays",
                totalM3 > 0 ? StudyData.rounded(m3Days / totalM3) : -1);
    }

    /** For each mill and good that has contracts. */
    private List<Map<String, Object>> deliveries(Plan plan) {
        double[][] byLine = new double[forest.markets().size()][2];
        plan.sales().forEach(sale -> byLine[sale.line()][0] += sale.quantity());
        plan.shortages().forEach(shortage -> byLine[shortage.line()][1] += shortage.quantity());
        Map<String, double[]> totals = new LinkedHashMap<>();
        for (int index = 0; index < byLine.length; index++) {
            MarketLine line = forest.markets().get(index);
            if (line.isContract()) {
                double[] total = totals.computeIfAbsent(
                        forest.mill(line.mill()).name() + ": " + forest.goods().get(line.good()),
                        name -> new double[2]);
                total[0] += byLine[index][0];
                total[1] += byLine[index][1];
            }
        }
        return totals.entrySet().stream()
                .map(total -> StudyData.ordered(
                        "name",
                        total.getKey(),
                        "delivered",
                        Math.round(total.getValue()[0]),
                        "short",
                        Math.round(total.getValue()[1])))
                .toList();
    }

    /** Means over the replays, which add up to the mean net profit. */
    private static List<Map<String, Object>> accounts(Score score) {
        Map<String, ToDoubleFunction<Outcome.Accounts>> items = new LinkedHashMap<>();
        items.put("Sales", Outcome.Accounts::sales);
        items.put("Closing stock", Outcome.Accounts::closingValue);
        items.put("Cutting", accounts -> -accounts.cutting());
        items.put("Visits", accounts -> -accounts.visits());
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
        means.put("Lowbed", -score.value(Criterion.MOVE_COST));
        means.put(
                "Hours of moves",
                score.value(Criterion.NET_PROFIT_MEAN)
                        + score.value(Criterion.MOVE_COST)
                        - score.value(Criterion.PROFIT_MEAN));
        return means.entrySet().stream()
                .map(mean -> StudyData.ordered("name", mean.getKey(), "amount", Math.round(mean.getValue())))
                .toList();
    }

    /** The recommended plan has its fewest contracts. Another has the periods in which its schedule uses each machine. */
    private Map<String, Object> hiring(Candidate candidate) {
        Study.Recommendation chosen = study.recommendation();
        boolean isChosen = chosen != null && chosen.candidate().name().equals(candidate.name());
        BitSet used = new BitSet();
        int periods = forest.periods().size();
        candidate.anticipation().schedule().steps().forEach(step -> used.set(step.machine() * periods + step.period()));
        List<Hiring.Contract> contracts =
                chosen != null && isChosen ? chosen.hiring().contracts() : Hiring.runs(used, periods);
        return StudyData.ordered(
                "contracts",
                contracts.stream()
                        .map(contract -> StudyData.ordered(
                                "machine",
                                contract.machine(),
                                "first",
                                contract.firstPeriod(),
                                "last",
                                contract.lastPeriod()))
                        .toList(),
                "hiring",
                chosen != null && isChosen
                        ? Findings.hiring(forest, chosen.hiring())
                                + (chosen.hiring().machinePeriods() < Hiring.onOffer(forest)
                                        ? " The charts above show the schedule with every machine on offer; the workbook has the one for these contracts too."
                                        : "")
                        : "The periods in which this schedule uses each machine. Fewer may do: \"forecut contracts\" finds out.");
    }
}
