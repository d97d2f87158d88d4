package dev.forecut.planning.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Settings;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import dev.forecut.io.files.PlanReader;
import dev.forecut.io.files.PlanWriter;
import dev.forecut.io.read.GivenTargets;
import dev.forecut.io.table.Faults;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** What must hold between the tactical model and the simulator, on random cases. */
class SimulatorInvariantsTest {
    private static final int TRIES = 60;

    private static TacticalResult plan(Conditions conditions) {
        return new TacticalPlanner(new HighsSolver()).plan(conditions, TacticalMethod.AUTO, Limits.NONE.withGap(0.05));
    }

    @Property(tries = TRIES, seed = "1")
    void inItsOwnScenarioAPlanEarnsItsTacticalProfitAlsoFromItsFiles(@ForAll long seed) {
        ForestCase forest = RandomCases.company(seed, 6, 6).forest();
        Conditions own = new ScenarioGenerator(forest, seed).sample(Purpose.PLANNING, 1);
        TacticalResult solved = plan(own);
        CaseText files = new CaseText();
        PlanWriter.tables(forest, solved.plan()).forEach(files::file);
        Plan stored = CaseText.inFolder(
                folder -> PlanReader.read(files.writeTo(folder), forest, GivenTargets::targets, new Faults()));
        assertThat(new Simulator(forest, solved.plan()).replay(own).profit()).isCloseTo(solved.profit(), within(1e-3));
        assertThat(new Simulator(forest, stored).replay(own).profit()).isCloseTo(solved.profit(), within(1e-3));
    }

    @Property(tries = TRIES, seed = "2")
    void woodIsConservedForEachProduct(@ForAll long seed) {
        ForestCase forest = RandomCases.company(seed, 6, 6).forest();
        ScenarioGenerator scenarios = new ScenarioGenerator(forest, seed);
        Simulator simulator = new Simulator(
                forest, plan(scenarios.sample(Purpose.PLANNING, 1)).plan());
        for (int number = 1; number <= 20; number++) {
            assertThat(simulator
                            .replay(scenarios.sample(Purpose.COMPARING, number))
                            .wood())
                    .allSatisfy(wood -> assertThat(wood.openingM3() + wood.cutM3() + wood.boughtM3())
                            .isCloseTo(
                                    wood.processedM3() + wood.soldM3() + wood.writtenOffM3() + wood.closingM3(),
                                    within(1e-6)));
        }
    }

    @Property(tries = TRIES, seed = "3")
    void noReplayBeatsTheScenariosOptimumWithoutVisitRules(@ForAll long seed) {
        ForestCase forest = RandomCases.company(seed, 6, 6).forest();
        ScenarioGenerator scenarios = new ScenarioGenerator(forest, seed);
        List<Simulator> simulators = List.of(
                new Simulator(
                        forest, plan(scenarios.sample(Purpose.PLANNING, 1)).plan()),
                new Simulator(forest, Plan.EMPTY));
        for (int number = 1; number <= 4; number++) {
            Conditions conditions = scenarios.sample(Purpose.COMPARING, number);
            double optimum = new TacticalPlanner(new HighsSolver())
                    .plan(
                            new Conditions(withoutVisitRules(forest), conditions.scenario()),
                            TacticalMethod.MIP,
                            Limits.NONE)
                    .profit();
            assertThat(simulators)
                    .allSatisfy(simulator ->
                            assertThat(simulator.replay(conditions).profit()).isLessThanOrEqualTo(optimum + 1e-2));
        }
    }

    private static ForestCase withoutVisitRules(ForestCase forest) {
        Settings old = forest.settings();
        return forest.withSettings(new Settings(
                        old.name(),
                        old.currency(),
                        new Settings.Rules(Integer.MAX_VALUE, Integer.MAX_VALUE, 0, 0),
                        old.moves(),
                        old.costs(),
                        old.uncertainty(),
                        old.study(),
                        old.weights(),
                        List.of()))
                .withBlocks(block -> new Block(
                        block.name(),
                        block.stumpagePerM3(),
                        0,
                        block.maxMachines(),
                        block.harvesting(),
                        block.volumes(),
                        block.closedPeriods(),
                        block.closedToHauling(),
                        Block.NO_END));
    }
}
