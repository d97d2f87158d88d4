package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Annealer;
import dev.forecut.anticipation.annealing.Calm;
import dev.forecut.anticipation.annealing.Scale;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.scoring.Lock;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * The specification of one search: its conditions, its objective and what it may not change. It also defines which of
 * two plans is better.
 *
 * @param plannedFor the conditions that its plans are made for
 * @param carriedOutIn the conditions whose machine and lowbed hours the plans must fit, which never exceed the
 *     expected hours
 * @param stake the money that a loss is a share of: see {@link Stake}
 * @param unavoidableM3 the volume by which even the tactical plan misses the rules that force work, such as deadlines
 * @param leavesNoSliver see {@link Tidying}
 * @param fixedMachines the machines whose tours may not change
 */
record Brief(
        Conditions plannedFor,
        Conditions carriedOutIn,
        Scale scale,
        Calm calm,
        double stake,
        double unavoidableM3,
        boolean leavesNoSliver,
        List<Lock> locks,
        Set<Integer> fixedMachines) {
    /** Missed volumes that differ by less than about this share are treated as equal. */
    private static final double MISS_STEP = 0.004;

    /** A brief that is scaled to the plan {@code like}, uses the expected hours, and has no locks. */
    static Brief of(Conditions plannedFor, Plan like, double profit, double gap) {
        Stake stake = Stake.of(plannedFor, like);
        double harvestM3 = Math.max(Target.TOKEN_M3, like.harvestM3());
        // A case without prices still has costs, or wood that spares a shortage.
        double cutMoney = like.targets().stream()
                .mapToDouble(target -> target.m3()
                        * Math.abs(plannedFor.cutCostPerM3(target.block(), target.system(), target.period())))
                .sum();
        Scale scale = new Scale(
                Math.max(Math.max(stake.sales(), cutMoney), stake.amount(profit)) / harvestM3,
                harvestM3,
                Math.max(1, Math.max(like.targets().size(), workedPeriods(plannedFor, like))),
                (int) Math.max(
                        1,
                        like.targets().stream()
                                .mapToInt(Target::block)
                                .distinct()
                                .count()));
        return new Brief(
                plannedFor,
                ScenarioGenerator.expected(plannedFor.forest()).from(plannedFor.start()),
                scale,
                Calm.of(
                        gap,
                        stake.amount(profit),
                        scale.blocks(),
                        plannedFor.forest().settings().moves()),
                stake.amount(profit),
                RuleAudit.brokenM3(plannedFor, like),
                false,
                List.of(),
                Set.of());
    }

    /** The number of machine-periods in which the machine's system has a target. */
    private static int workedPeriods(Conditions conditions, Plan plan) {
        return plan.targets().stream()
                .map(target -> List.of(target.system(), target.period()))
                .distinct()
                .mapToInt(work -> conditions.forest().machinesOf(work.get(0)).size())
                .sum();
    }

    /** A copy for another case, which may differ only in its limits. */
    Brief of(ForestCase other) {
        return new Brief(
                new Conditions(other, plannedFor.scenario(), plannedFor.start()),
                new Conditions(other, carriedOutIn.scenario(), carriedOutIn.start()),
                scale,
                calm,
                stake,
                unavoidableM3,
                leavesNoSliver,
                locks,
                fixedMachines);
    }

    Brief in(Conditions hours) {
        return new Brief(plannedFor, hours, scale, calm, stake, unavoidableM3, leavesNoSliver, locks, fixedMachines);
    }

    Brief withCalm(double perMove) {
        Calm other = new Calm(perMove, calm.perRoadHour());
        return new Brief(
                plannedFor, carriedOutIn, scale, other, stake, unavoidableM3, leavesNoSliver, locks, fixedMachines);
    }

    /** A copy in which no missed volume counts as unavoidable. */
    Brief missingNothing() {
        return new Brief(plannedFor, carriedOutIn, scale, calm, stake, 0, leavesNoSliver, locks, fixedMachines);
    }

    Brief withoutSlivers() {
        return new Brief(plannedFor, carriedOutIn, scale, calm, stake, unavoidableM3, true, locks, fixedMachines);
    }

    Brief keeping(List<Lock> rows, Set<Integer> machines) {
        return new Brief(plannedFor, carriedOutIn, scale, calm, stake, unavoidableM3, leavesNoSliver, rows, machines);
    }

    /**
     * Returns the better of two plans, or {@code known} if they differ only by rounding. Plans are compared first by
     * the rules that they break, then by how much they miss of the rules that force work, and then by
     * {@link Fitted#worth}.
     */
    Fitted better(Fitted known, Fitted rival) {
        int rules = Math.abs(rival.breaches() - known.breaches()) > RuleUse.KEPT_WITHIN_M3
                ? Double.compare(rival.breaches(), known.breaches())
                : Long.compare(gradeOfMiss(rival), gradeOfMiss(known));
        return rules < 0 || (rules == 0 && rival.worth(calm) > known.worth(calm) + calm.perMove() / 100)
                ? rival
                : known;
    }

    /**
     * Grades a plan's missed volume, with 0 for a plan that misses only what is unavoidable. The grades are steps on a
     * logarithmic scale, so that the search does not give up a large profit to miss a few m³ less.
     */
    private long gradeOfMiss(Fitted plan) {
        return plan.missesMoreThan(unavoidableM3) ? 1 + (long) (StrictMath.log1p(plan.missedM3()) / MISS_STEP) : 0;
    }

    /**
     * Whether a plan misses more of the rules than it must, or nets more than a share of the stake below some profit.
     */
    boolean fallsShort(Fitted plan, double profit, double share) {
        return plan.missesMoreThan(unavoidableM3) || profit - plan.netProfit() > share * stake;
    }

    Fitter fitter(Solver solver) {
        return Fitter.of(solver, plannedFor, carriedOutIn, locks).holding(fixedMachines);
    }

    Annealer annealer(Operations operations, SplittableRandom random) {
        BitSet free = new BitSet();
        free.set(0, operations.machines());
        fixedMachines.forEach(free::clear);
        return new Annealer(operations, locks, free, scale, calm, random);
    }
}
