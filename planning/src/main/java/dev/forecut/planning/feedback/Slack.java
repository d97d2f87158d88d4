package dev.forecut.planning.feedback;

import dev.forecut.tactical.TacticalResult;
import dev.forecut.solver.Solver;
import dev.forecut.core.model.Settings;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.model.Response;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.plan.Outcome;
import java.util.Map;
import java.util.List;
import java.util.LinkedHashMap;
import dev.forecut.solver.Limits;
import dev.forecut.planning.judge.Judge;
import java.util.HashMap;
import dev.forecut.core.model.ForestCase;
import dev.forecut.planning.judge.Contender;
import dev.forecut.core.scenario.Conditions;
import java.util.Comparator;
import java.util.ArrayList;
import dev.forecut.scoring.Tours;
/**
 * Gives a plan room to spare on the rules that force work, where that costs little. The plan is replayed in some futures. A minimum that
 * it misses there is raised by what was missing. Where a block is left unfinished, the crew that ends it is planned with fewer hours until then, so that it can catch up.
 * A short search then fits the plan to these stricter terms. Each turn takes one such search and 64 replays.
 */
public final class Slack {
private static final int SCENARIOS = 64;

/** A rule may be missed in so many of them. Room for the very worst futures is seldom worth its price. */
private static final int MISSES_ALLOWED = 1;

private static final int TURNS = 4;

/** The slack may cost this share of the study's indifference. The rest is left for other plans to be better by. */
private static final double SHARE_OF_INDIFFERENCE = 0.6;

/** The work of each search, as a share of a usual one's, and how far it goes from its start. */
private static final double SHARE_OF_WORK = 0.04;
private static final double HEAT = 0.3;

/** What a plan came to in the scenarios. For each rule it has the m³ that would have been enough in nearly all of them. */
private record Trial(double netProfit, long misses, Map<RuleRow, Double> lackingM3) {}

private final ForestCase forest;
private final Response response;
private final List<Conditions> scenarios;
private final Conditions expected;
private final Map<RuleRow, Double> raisedM3 = new HashMap<>();

/** By machine and period: the share of its hours that is kept free. */
private final double[][] spareShare;

private Slack(ForestCase forest, long seed, Response response) {
this.forest = forest;
this.response = response;
expected = ScenarioGenerator.expected(forest);
scenarios = new ScenarioGenerator(forest, seed).latinHypercube(SCENARIOS);
spareShare = new double[forest.machines().size()][forest.periods().size()];
}

/** Takes the plan with its safety margins, and the tactical solve that it stands on. A case without indifference gets no slack, since it would pay nothing for it. */
public static MarginSearch.Found add(ForestCase forest, long seed, Response response, TacticalResult solved, MarginSearch.Found start, Solver solver, Limits limits) {
Settings settings = forest.settings();
if (settings.study().indifference() == 0 || settings.uncertainty().isEmpty() || RuleAudit.of(ScenarioGenerator.expected(forest), start.plan().plan()).isEmpty()) {
return start;
}
Feedback feedback = new Feedback(solver, start.outlook().conditions(forest), limits, new SearchEffort(1, seed));
MarginSearch.Found found = new Slack(forest, seed, response).search(start, feedback, feedback.brief(solved));
return new MarginSearch.Found(found.outlook(), found.plan().withClock(feedback.wasCutShort()), found.hasSlack());
}

private MarginSearch.Found search(MarginSearch.Found start, Feedback feedback, Brief usual) {
WorkablePlan plan = start.plan();
Trial last = replay(plan.plan(), plan.anticipation().schedule());
double leastProfit = last.netProfit() - SHARE_OF_INDIFFERENCE * forest.settings().study().indifference() * Math.abs(last.netProfit());
long leastMisses = last.misses();
Tours tours = plan.tours(usual.fitter(feedback.budget().solver()));
Fitted best = null;
int solves = 0;
for (int turn = 0; turn < TURNS && !last.lackingM3().isEmpty() && last.netProfit() >= leastProfit && !feedback.budget().isOutOfTime(); turn++) {
makeRoom(last.lackingM3(), tours);
Brief brief = stricter(usual);
Fitter fitter = brief.fitter(feedback.budget().solver());
Search search = feedback.search(brief);
Fitted found = search.improve(fitter.cuttingNothing(), fitter.keeping(tours, List.of()), SHARE_OF_WORK, HEAT);
solves += search.solves();
tours = found.tours();
last = replay(found.planned().plan(), found.schedule());
System.err.println("SLACK " + turn + " " + (last.netProfit() - leastProfit) + " " + last + " was " + leastMisses);
if (last.misses() < leastMisses && last.netProfit() >= leastProfit && found.breaches() == 0 && !plan.missesLessThan(found.planned().plan(), expected)) {
best = found;
leastMisses = last.misses();
}
}
return best == null ? start : new MarginSearch.Found(start.outlook(), plan.replacedBy(best, feedback, solves), true);
}

private Trial replay(Plan plan, Schedule schedule) {
Judge judge = new Contender(forest, plan, schedule, response).judge();
double netProfit = 0;
long misses = 0;
Map<RuleRow, List<Double>> missingM3 = new LinkedHashMap<>();
for (Conditions conditions : scenarios) {
Outcome outcome = judge.replay(conditions);
netProfit += judge.netProfit(conditions, outcome) / SCENARIOS;
misses += outcome.broken().isEmpty() ? 0 : 1;
outcome.broken().forEach(use -> missingM3.computeIfAbsent(use.rule(), rule -> new ArrayList<>()).add(use.missingM3()));
}
Map<RuleRow, Double> lackingM3 = new LinkedHashMap<>();
missingM3.forEach((rule, all) -> all.stream().filter(m3 -> !rule.isCap()).sorted(Comparator.reverseOrder()).skip(MISSES_ALLOWED).findFirst().ifPresent(m3 -> lackingM3.put(rule, m3)));
return new Trial(netProfit, misses, lackingM3);
}

private void makeRoom(Map<RuleRow, Double> lackingM3, Tours tours) {
lackingM3.forEach((rule, m3) -> {
switch (rule.kind()) {
case MIN_M3, MIN_STOCK_M3 -> raisedM3.merge(rule, m3, Double::sum);
case FINISHES_START_BLOCK -> spareHoursFor(forest.machine(rule.subject()).startBlock(), m3, tours);
default -> spareHoursFor(rule.subject(), m3, tours);
}
});
}

/** Frees the hours that so many more m³ would take, from the block's last stop backwards. */
private void spareHoursFor(int block, double m3, Tours tours) {
tours.stops().stream().filter(stop -> stop.block() == block && stop.m3() > 0).max(Comparator.comparingInt(Tours.Stop::period)).ifPresent(last -> {
int machine = last.machine();
double[] shares = spareShare[machine];
double leftM3 = m3;
for (int period = last.period(); period >= 0 && leftM3 > 0; period--) {
double fullM3 = expected.machineHours(machine, period) * expected.pace(machine, period) * forest.block(block).harvestingBy(forest.machine(machine).system()).m3PerHour();
double freedM3 = Math.min(leftM3, (1 - shares[period]) * fullM3);
shares[period] += freedM3 > 0 ? freedM3 / fullM3 : 0;
leftM3 -= freedM3;
}
});
}

private Brief stricter(Brief usual) {
Scenario fewerHours = Scenario.of(forest, (parameter, series, period) -> expected.scenario().factor(parameter, series, period) * (parameter == Parameter.MACHINE_HOURS ? Math.max(0, 1 - spareShare[series][period]) : 1));
return usual.in(usual.carriedOutIn().in(fewerHours)).of(forest.withRules(forest.rules().withMinimaRaised(
limit -> raisedM3.getOrDefault(new RuleRow(RuleRow.Kind.MIN_M3, limit), 0.0),
row -> raisedM3.getOrDefault(new RuleRow(RuleRow.Kind.MIN_STOCK_M3, row.mill(), row.period()), 0.0))));
}
}
