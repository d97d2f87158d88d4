package dev.forecut.planning.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.verify.ScheduleVerifier;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Solvers;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedbackTest {
    static final Solver SOLVER = Solvers.open(Solvers.Choice.HIGHS, note -> {});
    static final Limits LIMITS = DefaultLimits.TACTICAL.withGap(0.001);

    /** The share of the usual work for tests of what must hold however short the search is. */
    static final double BRIEFLY = 0.15;

    static WorkablePlan mend(ForestCase forest, Outlook outlook) {
        return mend(forest, outlook, 1);
    }

    static WorkablePlan mend(ForestCase forest, Outlook outlook, double size) {
        Conditions own = outlook.conditions(forest);
        return checked(
                own,
                new Feedback(SOLVER, own, LIMITS)
                        .mend(new TacticalPlanner(SOLVER).plan(own, TacticalMethod.AUTO, LIMITS), size));
    }

    /** It can be carried out, keeps the tactical rules, and earns its profit in its own scenario. */
    static WorkablePlan checked(Conditions own, WorkablePlan workable) {
        ForestCase forest = own.forest();
        List<Target> targets = workable.plan().targets();
        assertThat(workable.anticipation().verdict()).isEqualTo(Verdict.FEASIBLE);
        assertThat(ScheduleVerifier.faults(
                        ScenarioGenerator.expected(forest),
                        targets,
                        workable.anticipation().schedule(),
                        ScheduleVerifier.Claim.COMPLETE))
                .isEmpty();
        assertThat(new Simulator(forest, workable.plan()).replay(own).profit())
                .isCloseTo(workable.profit(), within(0.01));
        Settings.Rules rules = forest.settings().rules();
        Map<List<Integer>, Double> visits = targets.stream()
                .collect(Collectors.toMap(target -> List.of(target.block(), target.period()), Target::m3, Double::sum));
        visits.forEach((visit, m3) -> {
            assertThat(m3).isGreaterThanOrEqualTo(Math.min(rules.minVisitM3(), own.standingM3(visit.get(0))) - 1e-4);
            assertThat(visits.keySet())
                    .filteredOn(other -> other.get(0).equals(visit.get(0)))
                    .hasSizeLessThanOrEqualTo(rules.maxPeriodsPerBlock());
            assertThat(visits.keySet())
                    .filteredOn(other -> other.get(1).equals(visit.get(1)))
                    .hasSizeLessThanOrEqualTo(rules.maxBlocksPerPeriod());
        });
        return workable;
    }

    /** One period of 100 hours a machine at 10 m³ an hour. A m³ earns 50, and a move of 40 km takes 3 hours and 450. */
    private static CaseText onePeriod(String volumes) {
        return CaseText.company()
                .table("periods", "period,days|P1,10")
                .table("volumes", "block,product,volume_m3|" + volumes);
    }

    private static WorkablePlan mend(CaseText text) {
        return mend(text.forest(), Outlook.EXPECTED);
    }

    @Test
    void holdsBackExactlyTheHoursOfTheMoves() {
        WorkablePlan workable = mend(onePeriod("A,logs,500|B,logs,500"));
        assertThat(workable.plan().harvestM3()).isCloseTo(970, within(0.01));
        assertThat(workable.netProfit()).isCloseTo(970 * 50 - 450, within(0.1));
        assertThat(workable.feedback().profitBefore()).isEqualTo(50_000);
        assertThat(workable.feedback().causes()).map(Cause::limit).containsExactly(Cause.Limit.MACHINE_HOURS);
    }

    @Test
    void aSampledPlanFromTheUsualRoutesCanBeCarriedOutAndEarnsAsMuch() {
        ForestCase forest = onePeriod("A,logs,500|B,logs,500")
                .yaml("uncertainty: [{parameter: price, distribution: lognormal, cv: 0.1}]")
                .forest();
        Conditions own = Outlook.sampled(1, 1).conditions(forest);
        TacticalResult solved = new TacticalPlanner(SOLVER).plan(own, TacticalMethod.AUTO, LIMITS);
        WorkablePlan adapted = new Feedback(SOLVER, own, LIMITS)
                .mendAndFinish(
                        solved, mend(forest, Outlook.EXPECTED).anticipation().schedule());
        assertThat(checked(own, adapted).netProfit())
                .isCloseTo(
                        new Feedback(SOLVER, own, LIMITS).mendAndFinish(solved).netProfit(), within(0.1));
    }

    @Test
    void leavesAPlanThatFitsAsItIs() {
        WorkablePlan workable = mend(onePeriod("A,logs,500|B,logs,300"));
        assertThat(workable.plan()).isEqualTo(workable.feedback().before());
        assertThat(workable.feedback().causes()).isEmpty();
    }

    @Test
    void keepsAVisitThatTakesEveryHour() {
        assertThat(mend(onePeriod("A,logs,1000").yaml("rules: {min_visit_m3: 1000}"))
                        .netProfit())
                .isEqualTo(50_000);
    }

    /** Both must cut alike, and only one fits on the good block. The other earns nothing on B, but lets the first work. */
    @Test
    void findsABlockForEachMachineThatHasAQuota() {
        WorkablePlan workable = mend(onePeriod("A,logs,2000|B,logs,2000")
                .yaml("moves: {road_factor: 1, workload_tolerance: 0}")
                .table("periods", "period,days,rounds|P1,10,1")
                .table("blocks", "block,x_km,y_km,stumpage_per_m3,max_machines|A,0,0,0,1|B,40,0,50,1|C,80,0,0,1")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10"));
        assertThat(workable.netProfit()).isCloseTo(970 * 50 - 450, within(0.1));
    }

    /** The lowbed can reach C in time only by way of B, whose wood loses 10 a m³. */
    @Test
    void keepsATokenTargetThatARoutePassesThrough() {
        WorkablePlan workable = mend(onePeriod("B,logs,100|C,logs,500")
                .table("periods", "period,days,lowbed_hours|P1,10,6")
                .table("blocks", "block,x_km,y_km,stumpage_per_m3|A,0,0,0|B,40,0,60|C,80,0,0")
                .table("distances", "from,to,km|A,C,400"));
        assertThat(workable.netProfit()).isCloseTo(500 * 50 - 900 - 10, within(0.1));
    }

    /** Two idle machines of another system stand on B, which has room for one. They crowd it only if their system cuts there. */
    @Test
    void machinesOfAnotherSystemDoNotCrowd() {
        WorkablePlan workable = mend(
                onePeriod("A,logs,1000|B,logs,1000")
                        .table("periods", "period,days,lowbed_hours|P1,10,3")
                        .table(
                                "blocks",
                                "block,x_km,y_km,stumpage_per_m3,max_machines|A,0,0,0,1|B,40,0,10,1|C,80,0,0,1")
                        .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,0|B,ctl,10,0|B,cable,10,99")
                        .table(
                                "machines",
                                "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10|M3,cable,B,10|M4,cable,B,10"));
        assertThat(workable.netProfit()).isCloseTo(1000 * 50 + 970 * 40 - 450, within(0.1));
    }

    @Test
    void dropsAVisitThatDoesNotPayForItsMove() {
        assertThat(mend(onePeriod("A,logs,500|C,logs,5")).netProfit()).isEqualTo(25_000);
    }

    @Test
    void staysPutWithoutALowbed() {
        WorkablePlan workable = mend(onePeriod("A,logs,800|B,logs,1000")
                .table("blocks", "block,x_km,y_km,stumpage_per_m3|A,0,0,10|B,40,0,0|C,80,0,0")
                .table("periods", "period,days,lowbed_hours|P1,10,0"));
        assertThat(workable.netProfit()).isEqualTo(800 * 40);
        assertThat(workable.feedback().causes()).map(Cause::limit).containsExactly(Cause.Limit.LOWBED);
    }

    @Test
    void visitsNoMoreBlocksThanThereAreRounds() {
        WorkablePlan workable =
                mend(onePeriod("A,logs,200|B,logs,300|C,logs,400").table("periods", "period,days,rounds|P1,10,1"));
        assertThat(workable.plan().targets()).containsExactly(new Target(2, 0, 0, 400));
    }

    @Test
    void spreadsMachinesThatWouldCrowd() {
        WorkablePlan workable = mend(onePeriod("A,logs,2000|B,logs,2000")
                .table("periods", "period,days,rounds|P1,10,1")
                .table("blocks", "block,x_km,y_km,stumpage_per_m3,max_machines|A,0,0,0,1|B,40,0,10,1|C,80,0,0,1")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10"));
        assertThat(workable.netProfit()).isCloseTo(1000 * 50 + 970 * 40 - 450, within(0.1));
    }

    @Test
    void keepsToWhatTheWeakestMachinesShareAllows() {
        WorkablePlan workable = mend(onePeriod("A,logs,2000")
                .yaml("moves: {workload_tolerance: 0.5}")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,2"));
        assertThat(workable.plan().harvestM3()).isCloseTo(800, within(0.01));
        assertThat(workable.feedback().causes()).map(Cause::limit).containsExactly(Cause.Limit.WORKLOAD);
    }

    /**
     * One move in each period, for three machines that must all work. Routes fitted to the plan's own visits earn under a third. The
     * search is as short as that of a sampled plan, so its first cooling ends with the lowbed still overbooked.
     */
    @Test
    @Tag("slow")
    void aScarceLowbedKeepsMachinesOnTheirBlocks() throws IOException {
        CaseText text = new CaseText();
        try (Stream<Path> files = Files.list(CaseText.ROOT.resolve("configs/synthetic/cases/company-30"))) {
            for (Path file : files.toList()) {
                text.file(file.getFileName().toString(), Files.readString(file).replace(",28,67,", ",28,5,"));
            }
        }
        ForestCase forest = text.forest();
        Conditions expected = ScenarioGenerator.expected(forest);
        Limits limits = LIMITS.withGap(0.01);
        WorkablePlan workable = checked(
                expected,
                new Feedback(SOLVER, expected, limits)
                        .mend(new TacticalPlanner(SOLVER).plan(expected, TacticalMethod.AUTO, limits), 0.05));
        assertThat(workable.netProfit())
                .isGreaterThan(0.85 * workable.feedback().profitBefore());
        assertThat(workable.feedback().causes()).map(Cause::limit).contains(Cause.Limit.LOWBED);
    }

    /** A random company whose machines also meet every limit on moves. */
    static CaseText cramped(long seed) {
        Random random = new Random(seed);
        CaseText text = RandomCases.company(seed, 5, 8);
        edit(
                text,
                "case.yaml",
                yaml -> yaml + "moves: {workload_tolerance: "
                        + List.of(1, 0.5, 0.1).get(random.nextInt(3)) + ", drive_max_km: " + 15 * random.nextInt(2)
                        + "}\n");
        edit(
                text,
                "periods.csv",
                table -> withColumns(
                        table,
                        "rounds,lowbed_hours",
                        () -> (1 + random.nextInt(3)) + ","
                                + List.of("", "", "0", "4", "8").get(random.nextInt(5))));
        edit(
                text,
                "blocks.csv",
                table -> withColumns(
                        table, "max_machines", () -> List.of("", "1", "2").get(random.nextInt(3))));
        return edit(text, "machines.csv", table -> table + (random.nextBoolean() ? "M2,ctl,B0,6,1\n" : ""));
    }

    private static CaseText edit(CaseText text, String file, UnaryOperator<String> change) {
        return text.file(file, change.apply(text.files().get(file)));
    }

    private static String withColumns(String table, String header, Supplier<String> cells) {
        return table.lines()
                .map(line -> line + "," + (table.startsWith(line) ? header : cells.get()) + "\n")
                .collect(Collectors.joining());
    }

    /** They call for a move ahead of the work, a period in which no machine works, and two machines on a block in turn. */
    @ParameterizedTest
    @CsvSource({"3, 35193.48", "23, -7695.85", "46, -4286.66"})
    @Tag("slow")
    void aTinyCrampedCaseGetsTheBestKnownPlan(long seed, double bestKnown) {
        assertThat(mend(cramped(seed)).netProfit()).isGreaterThan(bestKnown - 0.01);
    }

    @Property(tries = 8, seed = "7")
    @net.jqwik.api.Tag("slow")
    void everyCandidateCanBeCarriedOut(@ForAll long seed) {
        ForestCase forest = cramped(seed).forest();
        WorkablePlan expected = mend(forest, Outlook.EXPECTED, BRIEFLY);
        assertThat(expected.profit())
                .isLessThanOrEqualTo(expected.feedback().profitBefore()
                        + 0.002 * Math.abs(expected.feedback().profitBefore())
                        + 0.01);
        mend(forest, Outlook.sampled(seed, 1), BRIEFLY);
        checked(
                ScenarioGenerator.expected(forest),
                Hedge.values()[Math.floorMod(seed, 2)].plan(forest, seed, expected, SOLVER, LIMITS));
    }
}
