package dev.forecut.app.reproduce;

import dev.forecut.anticipation.AnticipationMethod;
import dev.forecut.anticipation.Anticipator;
import dev.forecut.anticipation.mip.LagrangeanBound;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;

/**
 * One instance under each method.
 *
 * @param reference what the paper compares with: the MIP's best cost for a small instance, and the Lagrangean bound for a large one
 * @param provedBound the fast method's own lower bound
 */
public record Trial(Family.Instance instance, Run rolling, Run reference, Run fast, double provedBound) {
    /** A method's cost or bound, or NaN if it found none. */
    public record Run(double value, double seconds, boolean hitLimit) {}

    /** Each method has the limits to itself. */
    public static Trial of(Family.Instance instance, Solver solver, Limits limits, int iterations) {
        Conditions conditions = new Conditions(instance.forest(), Scenario.AS_STATED);
        Anticipator anticipator = new Anticipator(solver);
        Deadline clock = new Deadline(limits.seconds());
        Anticipator.Sequenced fast =
                anticipator.sequence(conditions, instance.targets(), AnticipationMethod.AUTO, limits);
        Run fastRun = new Run(fast.cost(), clock.secondsUsed(), fast.cutShort());
        Run rolling = run(anticipator, conditions, instance, AnticipationMethod.ROLLING, limits);
        if (instance.family() == Family.SMALL) {
            return new Trial(
                    instance,
                    rolling,
                    run(anticipator, conditions, instance, AnticipationMethod.MIP, limits),
                    fastRun,
                    fast.lowerBound());
        }
        clock = new Deadline(limits.seconds());
        LagrangeanBound.Result bound = anticipator.lagrangeanBound(
                conditions,
                instance.targets(),
                Double.isNaN(rolling.value()) ? fast.cost() : rolling.value(),
                iterations,
                limits);
        return new Trial(
                instance,
                rolling,
                new Run(bound.bound(), clock.secondsUsed(), bound.cutShort()),
                fastRun,
                fast.lowerBound());
    }

    private static Run run(
            Anticipator anticipator,
            Conditions conditions,
            Family.Instance instance,
            AnticipationMethod method,
            Limits limits) {
        Deadline clock = new Deadline(limits.seconds());
        Anticipator.Sequenced found = anticipator.sequence(conditions, instance.targets(), method, limits);
        return new Run(found.cost(), clock.secondsUsed(), found.cutShort());
    }

    /** In percent. NaN if either is missing, or if only the base is 0. */
    static double excess(double cost, double base) {
        return Math.abs(cost - base) < 1e-6 ? 0 : base > 0 ? 100 * (cost - base) / base : Double.NaN;
    }
}
