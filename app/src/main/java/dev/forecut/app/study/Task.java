package dev.forecut.app.study;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.mip.LagrangeanBound;
import dev.forecut.app.reproduce.Family;
import dev.forecut.app.reproduce.Trial;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Anticipation;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/** A step of a study. It touches no file or console, and its result depends on its fields alone. */
public sealed interface Task<R> extends Serializable {
    R run();

    /** Solves the tactical model for a scenario of the planning stream, or for the expected scenario if the number is 0. */
    record Solve(ForestCase forest, long seed, int scenario, TacticalMethod method, Solver solver, Limits limits)
            implements Task<TacticalResult> {
        @Override
        public TacticalResult run() {
            return new TacticalPlanner(solver)
                    .plan(
                            scenario == 0
                                    ? ScenarioGenerator.expected(forest)
                                    : new ScenarioGenerator(forest, seed).sample(Purpose.PLANNING, scenario),
                            method,
                            limits);
        }
    }

    /** Sequences the machines for a set of targets, in the expected scenario. */
    record Anticipate(ForestCase forest, List<Target> targets, AnticipationMethod method, Solver solver, Limits limits)
            implements Task<Anticipation> {
        @Override
        public Anticipation run() {
            return new Anticipator(solver).anticipate(ScenarioGenerator.expected(forest), targets, method, limits);
        }
    }

    /** The paper's Lagrangean bound on the move cost of a set of targets, given the cost of a feasible schedule. */
    record Bound(ForestCase forest, List<Target> targets, double cost, int iterations, Solver solver, Limits limits)
            implements Task<LagrangeanBound.Result> {
        @Override
        public LagrangeanBound.Result run() {
            return new Anticipator(solver)
                    .lagrangeanBound(ScenarioGenerator.expected(forest), targets, cost, iterations, limits);
        }
    }

    /** Runs every method on one instance of the paper's experiments. Its times differ from run to run. */
    record Reproduce(Family family, long seed, int number, Solver solver, Limits limits, int iterations)
            implements Task<Trial> {
        @Override
        public Trial run() {
            return Trial.of(family.instance(seed, number), solver, limits, iterations);
        }
    }

    /** Replays a plan in the comparing scenarios from {@code first} to {@code last}, with the hours of the given moves lost. */
    record Replay(ForestCase forest, Plan plan, Schedule moves, long seed, int first, int last)
            implements Task<List<Outcome>> {
        @Override
        public List<Outcome> run() {
            Simulator simulator = new Simulator(forest, plan);
            ScenarioGenerator scenarios = new ScenarioGenerator(forest, seed);
            return IntStream.rangeClosed(first, last)
                    .mapToObj(number -> simulator.replay(scenarios.sample(Purpose.COMPARING, number), moves))
                    .toList();
        }
    }
}
