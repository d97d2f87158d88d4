package dev.forecut.planning.judge;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Flows;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.YearState;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.simulator.Dispatcher;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.model.TacticalModel;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times replays under dispatch against the same replays with each period's linear program solved from cold in HiGHS, and against warm
 * solves in HiGHS. It prints a table row.
 * It takes a case, a file of targets and a number of scenarios.
 */
public final class ReplayBenchmark {
    private static final int COLD_SHARE = 10;

    private ReplayBenchmark() {}

    /** Solves the rest of the year afresh in each period, from where the last one left it. */
    private static final class ColdDispatcher implements Dispatcher {
        private static double solverSeconds;

        private final Solver solver = new HighsSolver();
        private List<OpeningStock> stocks;

        ColdDispatcher(ForestCase forest) {
            stocks = forest.stocks();
        }

        @Override
        public void dispatch(int period, Conditions known, List<Target> cuts, Flows flows) {
            ForestCase forest = known.forest();
            YearState first = known.start();
            TacticalModel model = TacticalModel.cutting(
                    known.from(new YearState(period, first.cutM3(), first.harvested(), stocks, first.machineBlocks())),
                    cuts);
            LinearModel linear = model.linear();
            Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
            Solution solution = solver.solve(linear, Limits.NONE);
            solverSeconds += clock.secondsUsed();
            Plan plan = model.plan(solution);
            plan.hauls().stream()
                    .filter(haul -> haul.period() == period)
                    .forEach(haul -> flows.haul(haul.block(), haul.mill(), haul.lot(), haul.m3()));
            plan.purchases().stream()
                    .filter(bought -> forest.purchases().get(bought.offer()).period() == period)
                    .forEach(bought -> flows.buy(bought.offer(), bought.m3()));
            in(period, plan.processing())
                    .forEach(pile -> flows.process(pile.site().index(), pile.lot(), pile.m3()));
            for (Plan.Sale sale : plan.sales()) {
                if (forest.markets().get(sale.line()).period() == period && sale.asLogs()) {
                    flows.sellLogs(sale.line(), sale.lot(), sale.quantity());
                } else if (forest.markets().get(sale.line()).period() == period) {
                    flows.sellOutput(sale.line(), sale.quantity());
                }
            }
            in(period, plan.writeOffs()).forEach(pile -> flows.writeOff(pile.site(), pile.lot(), pile.m3()));
            Lots lots = new Lots(forest);
            int next = Math.min(period + 1, forest.periods().size() - 1);
            stocks = in(period, plan.stocks())
                    .map(pile -> new OpeningStock(
                            pile.site(), lots.product(pile.lot()), pile.m3(), lots.ageDays(pile.lot(), next)))
                    .toList();
        }

        private static Stream<Plan.Pile> in(int period, List<Plan.Pile> piles) {
            return piles.stream().filter(pile -> pile.period() == period);
        }
    }

    public static void main(String[] args) {
        CaseReading reading = CaseReader.read(Path.of(args[0]), CaseUse.PLAN, Path.of(args[1]));
        ForestCase forest = reading.forest();
        int count = Integer.parseInt(args[2]);
        ScenarioGenerator generator = new ScenarioGenerator(forest, 1);
        List<Conditions> years = IntStream.rangeClosed(1, count)
                .mapToObj(number -> generator.sample(Purpose.COMPARING, number))
                .toList();
        List<Conditions> few = years.subList(0, count / COLD_SHARE);
        Judge warm = new Contender(forest, Plan.EMPTY.withTargets(reading.targets()), null, Response.DISPATCH).judge();
        Simulator cold = Simulator.dispatched(
                ScenarioGenerator.expected(forest), reading.targets(), null, () -> new ColdDispatcher(forest));

        // Each runs once before it is timed, so that both are compiled.
        years.forEach(warm::replay);
        double share = few.stream()
                        .mapToDouble(year -> warm.replay(year).profit())
                        .sum()
                / few.stream().mapToDouble(year -> cold.replay(year).profit()).sum();
        ColdDispatcher.solverSeconds = 0;
        double warmMs = milliseconds(years, warm::replay);
        double coldMs = milliseconds(few, cold::replay);
        double solverMs = 1000 * ColdDispatcher.solverSeconds / few.size();
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.0f | %.0f | %.0f | %.3f%% |%n",
                Path.of(args[0]).getFileName(),
                warmMs,
                coldMs,
                solverMs,
                warmHighsMilliseconds(forest, reading.targets(), few),
                100 * share);
    }

    /**
     * The year's program stays in HiGHS. In each period the cuts take the scenario's volumes, and it is solved again from its last basis. That
     * is less work than a replay, in which prices, demand and capacities change too.
     */
    private static double warmHighsMilliseconds(ForestCase forest, List<Target> targets, List<Conditions> years) {
        Conditions expected = ScenarioGenerator.expected(forest);
        TacticalModel flows = TacticalModel.cutting(expected, targets);
        try (LoadedModel model = new HighsSolver().load(flows.linear())) {
            model.solve(Limits.NONE, LoadedModel.Algorithm.DUAL_SIMPLEX);
            return milliseconds(years, year -> {
                for (int period = 0; period < forest.periods().size(); period++) {
                    for (int place = 0; place < targets.size(); place++) {
                        Target target = targets.get(place);
                        if (target.period() == period) {
                            double m3 =
                                    target.m3() * year.standingM3(target.block()) / expected.standingM3(target.block());
                            model.setBounds(flows.cuts().get(place).variable(), m3, m3);
                        }
                    }
                    model.solve(Limits.NONE, LoadedModel.Algorithm.DUAL_SIMPLEX);
                }
            });
        }
    }

    private static double milliseconds(List<Conditions> years, Consumer<Conditions> replay) {
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        years.forEach(replay);
        return 1000 * clock.secondsUsed() / years.size();
    }
}
