package dev.forecut.planning.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.YardValue;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.accounts.BlockAccount;
import dev.forecut.evaluation.accounts.BudgetItem;
import dev.forecut.evaluation.accounts.CrewPeriod;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.evaluation.accounts.PlanAccounts;
import dev.forecut.evaluation.accounts.PlanBudget;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomContractors;
import dev.forecut.io.RandomRules;
import dev.forecut.planning.feedback.Feedback;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.planning.judge.Contender;
import dev.forecut.planning.judge.Judge;
import dev.forecut.solver.Solver;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.model.NextM3;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random cases with every rule, a plan's accounts add up, and the worth of a further m³ is what another solve finds. */
class AccountsPropertiesTest {
    private static final Solver SOLVER = new HighsSolver();

    static LongStream seeds() {
        return RandomContractors.seeds(16);
    }

    private static TacticalResult solve(Conditions conditions) {
        return TacticalPlanner.beforeFeedback(SOLVER)
                .plan(conditions, TacticalMethod.AUTO, DefaultLimits.TACTICAL.withGap(0.05));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theBudgetIsTheNetProfitAndEveryYardBalances(long seed) {
        ForestCase forest = RandomRules.company(seed, 5, 6).forest();
        Conditions expected = ScenarioGenerator.expected(forest);
        TacticalResult solved = solve(expected);
        check(expected, new Bookkeeping.OfFlows(forest, solved.plan(), null, SOLVER).run(), solved.profit());

        WorkablePlan workable = new Feedback(SOLVER, expected, DefaultLimits.TACTICAL).mendAndFinish(solved);
        Schedule schedule = workable.anticipation().schedule();
        check(expected, new Bookkeeping.OfFlows(forest, workable.plan(), schedule, SOLVER).run(), workable.netProfit());

        Judge judge = new Contender(forest, workable.plan(), schedule, Response.DISPATCH).judge();
        check(
                expected,
                new Bookkeeping.OfReplay(forest, workable.plan().targets(), schedule, SOLVER).run(),
                judge.netProfit(expected, judge.replay(expected)));
    }

    private static void check(Conditions expected, ExpectedYear year, double netProfit) {
        PlanAccounts accounts = new PlanAccounts(expected, year);
        PlanBudget budget = accounts.budget();
        assertThat(budget.entries().stream()
                        .mapToDouble(PlanBudget.Entry::amount)
                        .sum())
                .isCloseTo(netProfit, within(0.05));
        assertThat(accounts.deliveries())
                .isNotEmpty()
                .allSatisfy(yard -> assertThat(yard.openingM3() + yard.deliveredM3() + yard.boughtM3())
                        .isCloseTo(yard.usedM3() + yard.writtenOffM3() + yard.closingM3(), within(1e-3)));
        assertThat(accounts.blocks())
                .allSatisfy(block -> assertThat(block.whyNot().isEmpty()).isEqualTo(block.cutM3() > 0));
        assertThat(accounts.blocks().stream().mapToDouble(BlockAccount::cutM3).sum())
                .isCloseTo(year.done().harvestM3(), within(1e-3));
        if (year.schedule() != null) {
            double owed = Stream.of(BudgetItem.HARVESTING, BudgetItem.STANDBY, BudgetItem.TRAVEL, BudgetItem.HIRE)
                    .mapToDouble(budget::total)
                    .sum();
            assertThat(accounts.crews().stream().mapToDouble(CrewPeriod::pay).sum())
                    .isCloseTo(-owed, within(0.05));
        }
    }

    /** The other solve is paid so well for taking a m³ that it must. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aYardsValueIsWhatASolveWithOneMoreM3Gains(long seed) {
        ForestCase forest = RandomRules.company(seed, 4, 6).forest();
        Conditions expected = ScenarioGenerator.expected(forest);
        List<Target> targets = solve(expected).plan().targets();
        VolumePlanner flows = new VolumePlanner(SOLVER);
        double profit = flows.follow(expected, targets).profit();
        List<YardValue> values = new NextM3(expected, targets, SOLVER).inYards();
        assertThat(values).isNotEmpty();
        for (YardValue value : values) {
            PurchaseOffer gift = new PurchaseOffer(0, value.mill(), value.product(), value.period(), 1, -1_000, 0);
            Conditions richer = expected.of(forest.withPurchases(
                    Stream.concat(forest.purchases().stream(), Stream.of(gift)).toList()));
            assertThat(value.perM3())
                    .as("%s", value)
                    .isCloseTo(flows.follow(richer, targets).profit() - profit + expected.price(gift), within(0.01));
        }
    }

    /** The mill takes just the 500 m³ that are cut, at 50. The last m³ earned that, and the next would lie in the yard for nothing. */
    @Test
    void whereAMillIsJustFullTheNextM3IsWorthNothing() {
        Conditions expected = CaseText.company()
                .table("periods", "period,days|P1,10")
                .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,500,50")
                .asStated();
        NextM3 full = new NextM3(expected, List.of(new Target(0, 0, 0, 500)), SOLVER);
        assertThat(full.inYards()).containsExactly(new YardValue(0, 0, 0, 0));
        assertThat(full.atRoadsides().perM3(0, 0)).isZero();
        NextM3 nearly = new NextM3(expected, List.of(new Target(0, 0, 0, 499)), SOLVER);
        assertThat(nearly.inYards()).containsExactly(new YardValue(0, 0, 0, 50));
        assertThat(nearly.atRoadsides().perM3(0, 0)).isEqualTo(50);
    }
}
