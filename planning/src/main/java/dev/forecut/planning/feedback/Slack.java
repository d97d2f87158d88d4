package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Response;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.planning.judge.Contender;
import dev.forecut.planning.judge.Judge;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * Adds safety margins to a plan for the rules that force work, where that costs little. Each iteration replays the
 * plan in 64 scenarios and tightens the rules that it misses. A missed minimum is raised by the missing volume. Where
 * a block is left unfinished, its last crew is planned with fewer hours up to then, so that it has time to catch up.
 * If a cap stopped that crew, the cap is lowered instead.
 *
 * <p>The plan is then fitted to the tighter rules, on its own routes if possible and otherwise by a short search. If a
 * margin costs too much, bisection finds the share of it that is affordable.
 */
public final class Slack {
    private static final int SCENARIOS = 64;

    /** A rule may be missed in this many scenarios. A margin for the very worst ones is seldom worth its price. */
    private static final int MISSES_ALLOWED = 1;

    private static final int TURNS = 6;

    /** The slack may cost this share of the study's indifference. The rest allows for sampling error. */
    private static final double SHARE_OF_INDIFFERENCE = 0.75;

    /** The work of each search, as a share of a usual one's, and how far it goes from its start. */
    private static final double SHARE_OF_WORK = 0.04;

    private static final double HEAT = 0.3;

    /**
     * A plan's results over the scenarios: its mean net profit, the number of scenarios with a missed rule, and for
     * each rule the extra m³ that would have been enough in nearly all scenarios.
     */
    private record Trial(double netProfit, long misses, Map<RuleRow, Double> lackingM3) {}

    private final ForestCase forest;
    private final Response response;
    private final List<Conditions> scenarios;
    private final Conditions expected;

    /**
     * The m³ of slack to add for each rule, with the tours that need it and their use of each rule in the expected
     * scenario.
     */
    private record Room(Map<RuleRow, Double> m3, Tours tours, List<RuleUse> uses) {
        double spareM3(RuleRow rule) {
            return uses.stream()
                    .filter(use -> use.rule().equals(rule) && !use.isBroken())
                    .mapToDouble(use -> Math.abs(use.usedM3() - use.limitM3()))
                    .sum();
        }

        Room times(double share) {
            Map<RuleRow, Double> part = new LinkedHashMap<>(m3);
            part.replaceAll((rule, whole) -> share * whole);
            return new Room(part, tours, uses);
        }
    }

    private Slack(ForestCase forest, long seed, Response response) {
        this.forest = forest;
        this.response = response;
        expected = ScenarioGenerator.expected(forest);
        scenarios = new ScenarioGenerator(forest, seed).latinHypercube(SCENARIOS);
    }

    /**
     * Returns the plan with slack added, or empty if no helpful slack was found within the case's indifference. If the
     * time limit ended the search before any was found, returns the original plan marked as cut short.
     */
    public static Optional<WorkablePlan> add(
            ForestCase forest,
            long seed,
            Response response,
            Outlook outlook,
            WorkablePlan start,
            Solver solver,
            Limits limits) {
        Conditions plannedFor = outlook.conditions(forest);
        Brief brief = Brief.of(plannedFor, start.plan(), start.profit(), limits.gap());
        return new Slack(forest, seed, response)
                .search(
                        start,
                        new Feedback(solver, plannedFor, limits, new SearchEffort(1, seed)),
                        outlook.equals(Outlook.EXPECTED) ? brief : brief.withoutSlivers());
    }

    private Optional<WorkablePlan> search(WorkablePlan start, Feedback feedback, Brief usual) {
        Trial best = replay(start.plan(), start.anticipation().schedule());
        double leastProfit = best.netProfit()
                - SHARE_OF_INDIFFERENCE * forest.settings().study().indifference() * Math.abs(best.netProfit());
        Deque<Room> rooms = new ArrayDeque<>(List.of(new Room(
                best.lackingM3(),
                start.tours(usual.fitter(feedback.budget().solver())),
                RuleAudit.of(expected, start.plan()))));
        Fitted bestPlan = null;
        int solves = 0;
        // Once the full margin has proved too costly, the share of it to use is bisected between these two.
        double cheapShare = 0;
        double dearShare = Double.NaN;
        for (int turn = 0;
                turn < TURNS
                        && !rooms.getLast().m3().isEmpty()
                        && !feedback.budget().isOutOfTime();
                turn++) {
            double share = Double.isNaN(dearShare) ? 1 : (cheapShare + dearShare) / 2;
            Brief brief = stricter(
                    usual,
                    rooms.stream()
                            .map(room -> room.equals(rooms.getLast()) ? room.times(share) : room)
                            .toList());
            Fitter fitter = brief.fitter(feedback.budget().solver());
            Search search = feedback.search(brief);
            Fitted onItsRoutes = fitter.keeping(rooms.getLast().tours(), List.of());
            // New routes may do worse in the replays for reasons that a search cannot see, so searching is the last
            // resort.
            Fitted found = search.finish(onItsRoutes)
                    .filter(plan -> !plan.missesMoreThan(brief.unavoidableM3()))
                    .orElseGet(() -> search.improve(fitter.cuttingNothing(), onItsRoutes, SHARE_OF_WORK, HEAT));
            solves += search.solves();
            Trial trial = replay(found.planned().plan(), found.schedule());
            if (trial.netProfit() < leastProfit
                    || found.breaches() > 0
                    || start.missesLessThan(found.planned().plan(), expected)) {
                dearShare = share;
                continue;
            }
            if (trial.misses() < best.misses()) {
                best = trial;
                bestPlan = found;
            }
            if (Double.isNaN(dearShare)) {
                rooms.addLast(new Room(
                        trial.lackingM3(),
                        found.tours(),
                        RuleAudit.of(expected, found.planned().plan())));
            } else {
                cheapShare = share;
            }
        }
        return bestPlan == null
                ? Optional.of(start.withClock(true)).filter(marked -> feedback.wasCutShort())
                : Optional.of(start.replacedBy(bestPlan, feedback, solves));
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
            List<RuleUse> cuts = outcome.broken().stream()
                            .allMatch(use -> blockOf(use.rule()).isEmpty())
                    ? List.of()
                    : RuleAudit.ofCuts(
                            conditions, judge.trace(conditions).done().targets());
            outcome.broken().stream()
                    .filter(use -> !use.rule().isCap())
                    .collect(Collectors.toMap(
                            use -> cause(use.rule(), cuts), RuleUse::missingM3, Double::sum, LinkedHashMap::new))
                    .forEach((rule, m3) -> missingM3
                            .computeIfAbsent(rule, each -> new ArrayList<>())
                            .add(m3));
        }
        Map<RuleRow, Double> lackingM3 = new LinkedHashMap<>();
        missingM3.forEach((rule, all) -> all.stream()
                .sorted(Comparator.reverseOrder())
                .skip(MISSES_ALLOWED)
                .findFirst()
                .ifPresent(m3 -> lackingM3.put(rule, m3)));
        return new Trial(netProfit, misses, lackingM3);
    }

    /**
     * Returns the rule to tighten for a missed one. If a block is unfinished because a cap was reached, that is the
     * cap, since more hours would not help.
     */
    private RuleRow cause(RuleRow missed, List<RuleUse> cuts) {
        return cuts.stream()
                .filter(use -> use.rule().kind() == RuleRow.Kind.MAX_M3 && use.isAtLimit())
                .map(RuleUse::rule)
                .filter(cap -> blockOf(missed).stream()
                        .anyMatch(block -> forest.rules()
                                        .harvestLimits()
                                        .get(cap.subject())
                                        .scope()
                                        .shareOf(forest, block)
                                > 0))
                .findFirst()
                .orElse(missed);
    }

    /** The block that a rule requires to be finished, or empty for any other kind of rule. */
    private OptionalInt blockOf(RuleRow rule) {
        return switch (rule.kind()) {
            case FINISH_BY, FINISH_STARTED_BLOCKS -> OptionalInt.of(rule.subject());
            case FINISHES_START_BLOCK ->
                OptionalInt.of(forest.machine(rule.subject()).startBlock());
            default -> OptionalInt.empty();
        };
    }

    private Brief stricter(Brief usual, List<Room> rooms) {
        Map<RuleRow, Double> narrowedM3 = new HashMap<>();
        double[][] spareShare =
                new double[forest.machines().size()][forest.periods().size()];
        rooms.forEach(room -> room.m3()
                .forEach((rule, m3) -> blockOf(rule)
                        .ifPresentOrElse(
                                block -> spareHours(block, m3, room.tours(), spareShare),
                                () -> narrowedM3.merge(rule, room.spareM3(rule) + m3, Math::max))));
        Scenario fewerHours = Scenario.of(
                forest,
                (parameter, series, period) -> expected.scenario().factor(parameter, series, period)
                        * (parameter == Parameter.MACHINE_HOURS ? Math.max(0, 1 - spareShare[series][period]) : 1));
        return usual.in(usual.carriedOutIn().in(fewerHours))
                .of(forest.withRules(forest.rules()
                        .narrowed(
                                limit -> narrowedM3.getOrDefault(new RuleRow(RuleRow.Kind.MIN_M3, limit), 0.0),
                                limit -> narrowedM3.getOrDefault(new RuleRow(RuleRow.Kind.MAX_M3, limit), 0.0),
                                row -> narrowedM3.getOrDefault(
                                        new RuleRow(RuleRow.Kind.MIN_STOCK_M3, row.mill(), row.period()), 0.0))));
    }

    /**
     * Reserves the hours needed to cut {@code m3} more, working backwards from the block's last stop. They are added
     * to {@code spareShare}, the share of hours kept free by machine and period.
     */
    private void spareHours(int block, double m3, Tours tours, double[][] spareShare) {
        tours.stops().stream()
                .filter(stop -> stop.block() == block && stop.m3() > 0)
                .max(Comparator.comparingInt(Tours.Stop::period))
                .ifPresent(last -> {
                    int machine = last.machine();
                    double[] shares = spareShare[machine];
                    double leftM3 = m3;
                    for (int period = last.period(); period >= 0 && leftM3 > 0; period--) {
                        double fullM3 = expected.machineHours(machine, period)
                                * expected.pace(machine, period)
                                * forest.block(block)
                                        .harvestingBy(forest.machine(machine).system())
                                        .m3PerHour();
                        double freedM3 = Math.min(leftM3, (1 - shares[period]) * fullM3);
                        shares[period] += freedM3 > 0 ? freedM3 / fullM3 : 0;
                        leftM3 -= freedM3;
                    }
                });
    }
}
