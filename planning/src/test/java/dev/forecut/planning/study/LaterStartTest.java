package dev.forecut.planning.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.anticipation.Anticipator;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.YearState;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.RandomCases;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

/** Each model starts in a later period, from the state that a whole-year plan left, and gives the rest of that year. */
class LaterStartTest {
    private static final Solver SOLVER = new HighsSolver();

    /** Read from a plan's and a schedule's own rows. */
    private static YearState stateAt(int period, ForestCase forest, Plan plan, Schedule schedule) {
        Lots lots = new Lots(forest);
        List<Target> past = plan.targets().stream()
                .filter(target -> target.period() < period)
                .toList();
        List<Integer> places = new ArrayList<>(YearState.of(forest).machineBlocks());
        schedule.steps().stream()
                .filter(step -> step.period() < period)
                .forEach(step -> places.set(step.machine(), step.block()));
        return new YearState(
                period,
                IntStream.range(0, forest.blocks().size())
                        .mapToObj(block -> past.stream()
                                .filter(target -> target.block() == block)
                                .mapToDouble(Target::m3)
                                .sum())
                        .toList(),
                past,
                plan.stocks().stream()
                        .filter(pile -> pile.period() == period - 1)
                        .map(pile -> new OpeningStock(
                                pile.site(), lots.product(pile.lot()), pile.m3(), lots.ageDays(pile.lot(), period)))
                        .toList(),
                places);
    }

    /** What the plan earns from a period on, added up from its rows. */
    private static double profitFrom(int first, Conditions whole, Plan plan) {
        ForestCase forest = whole.forest();
        Lots lots = new Lots(forest);
        double[] byPeriod = new double[forest.periods().size()];
        plan.targets()
                .forEach(cut -> byPeriod[cut.period()] -=
                        cut.m3() * whole.cutCostPerM3(cut.block(), cut.system(), cut.period()));
        plan.targets().stream()
                .map(cut -> List.of(cut.period(), cut.block()))
                .distinct()
                .forEach(visit ->
                        byPeriod[visit.get(0)] -= forest.block(visit.get(1)).visitCost());
        plan.hauls()
                .forEach(haul -> byPeriod[haul.period()] -= haul.m3()
                        * forest.haulCostPerM3(haul.block(), haul.mill(), new Lots(forest).product(haul.lot()))
                        * whole.haulCostFactor(haul.period()));
        for (Plan.Purchase purchase : plan.purchases()) {
            PurchaseOffer offer = forest.purchases().get(purchase.offer());
            byPeriod[offer.period()] -= purchase.m3() * whole.price(offer);
        }
        plan.processing()
                .forEach(pile -> byPeriod[pile.period()] -=
                        pile.m3() * forest.mill(pile.site().index()).processingPerM3());
        for (Plan.Sale sale : plan.sales()) {
            MarketLine line = forest.markets().get(sale.line());
            byPeriod[line.period()] += sale.quantity() * whole.price(line);
        }
        for (Plan.Shortage shortage : plan.shortages()) {
            MarketLine line = forest.markets().get(shortage.line());
            byPeriod[line.period()] -= shortage.quantity() * line.shortageCost();
        }
        plan.writeOffs()
                .forEach(pile -> byPeriod[pile.period()] -=
                        pile.m3() * forest.settings().costs().writeOffPerM3());
        for (Plan.Pile pile : plan.stocks()) {
            boolean closes = pile.site().isYard() && pile.period() == byPeriod.length - 1;
            byPeriod[pile.period()] += pile.m3()
                    * ((closes ? lots.closingValuePerM3(pile.site().index(), pile.lot(), pile.period()) : 0)
                            - forest.holdingCostPerM3(pile.site(), pile.period()));
        }
        return DoubleStream.of(byPeriod).skip(first).sum();
    }

    @Property(tries = 60, seed = "1")
    @Tag("slow")
    void theTacticalModelAndTheSimulatorEarnTheRestOfThePlansProfit(@ForAll long seed) {
        ForestCase forest = RandomCases.company(seed, 5, 5).forest();
        Conditions whole = new ScenarioGenerator(forest, seed).sample(Purpose.PLANNING, 1);
        TacticalPlanner planner = new TacticalPlanner(SOLVER);
        TacticalResult year = planner.plan(whole, TacticalMethod.MIP, Limits.NONE);
        assertThat(profitFrom(0, whole, year.plan())).isCloseTo(year.profit(), within(1e-3));
        for (int period = 1; period < forest.periods().size(); period++) {
            Conditions rest = whole.from(stateAt(period, forest, year.plan(), Schedule.IDLE));
            double profit = profitFrom(period, whole, year.plan());
            assertThat(new Simulator(forest, year.plan()).replay(rest).profit()).isCloseTo(profit, within(1e-3));
            // What is left of a block may be cut whole, even if it is less than a visit of the whole year had to take.
            boolean allowsMore = IntStream.range(0, forest.blocks().size())
                    .anyMatch(block -> rest.standingM3(block) > 1e-6
                            && rest.standingM3(block)
                                    < Math.min(
                                            whole.standingM3(block),
                                            forest.settings().rules().minVisitM3()));
            for (TacticalMethod method : TacticalMethod.values()) {
                TacticalResult again = planner.plan(rest, method, Limits.NONE);
                assertThat(again.plan().targets()).noneMatch(target -> rest.isPast(target.period()));
                assertThat(again.profit())
                        .isBetween(profit - 0.01, allowsMore ? Double.POSITIVE_INFINITY : profit + 0.01);
                assertThat(again.bound()).isGreaterThan(profit - 0.01);
                assertThat(new VolumePlanner(SOLVER)
                                .follow(rest, year.plan().targets())
                                .profit())
                        .isCloseTo(profit, within(1e-3));
                assertThat(profitFrom(period, whole, again.plan())).isCloseTo(again.profit(), within(1e-3));
            }
        }
    }

    @Property(tries = 80, seed = "2")
    void theAnticipationCostsTheRestOfTheSchedulesMoves(@ForAll long seed) {
        CaseReading reading = RandomCases.sequencing(seed, 4, 5, 3).read(CaseUse.ANTICIPATE);
        ForestCase forest = reading.forest();
        Conditions whole = ScenarioGenerator.expected(forest);
        Anticipator anticipator = new Anticipator(SOLVER);
        // What the machines can cut of the targets, so that most cases are feasible.
        List<Target> targets = anticipator
                .anticipate(whole, reading.targets(), AnticipationMethod.AUTO, Limits.NONE)
                .schedule()
                .targets(forest)
                .stream()
                .map(cut -> cut.withM3(0.6 * cut.m3()))
                .toList();
        Anticipation year = anticipator.anticipate(whole, targets, AnticipationMethod.AUTO, Limits.NONE);
        Assume.that(year.verdict() == Verdict.FEASIBLE && forest.periods().size() > 1);
        for (int period = 1; period < forest.periods().size(); period++) {
            Conditions rest = whole.from(stateAt(period, forest, Plan.EMPTY, year.schedule()));
            Anticipation again = anticipator.anticipate(rest, targets, AnticipationMethod.AUTO, Limits.NONE);
            Schedule left = new Schedule(year.schedule().steps().stream()
                    .filter(step -> !rest.isPast(step.period()))
                    .toList());
            assertThat(again.verdict()).isEqualTo(Verdict.FEASIBLE);
            assertThat(again.schedule().steps()).noneMatch(step -> rest.isPast(step.period()));
            assertThat(again.schedule().moveCost()).isCloseTo(left.moveCost(), within(1e-3));
            assertThat(again.schedule().cutM3()).isCloseTo(left.cutM3(), within(1e-3));
        }
    }
}
