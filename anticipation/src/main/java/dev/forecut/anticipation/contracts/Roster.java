package dev.forecut.anticipation.contracts;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Hiring;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Which machine is hired in which period. One that is not hired has no share of the workload and crowds no block, so releasing a machine
 * can make targets fit.
 */
record Roster(int periods, BitSet hired) {
    static Roster of(Sequencing problem, BiPredicate<Integer, Integer> isHired) {
        BitSet hired = new BitSet();
        for (int slot = 0; slot < problem.machines() * problem.periods(); slot++) {
            hired.set(slot, isHired.test(slot / problem.periods(), slot % problem.periods()));
        }
        return new Roster(problem.periods(), hired);
    }

    boolean has(int machine, int period) {
        return hired.get(machine * periods + period);
    }

    int machinePeriods() {
        return hired.cardinality();
    }

    List<Hiring.Contract> contracts() {
        return Hiring.runs(hired, periods);
    }

    /** Whether the machine is for hire. The targets have then settled its contracts, and every roster has just those. */
    static boolean isSettled(Sequencing problem, int machine) {
        return problem.forest().machine(machine).hire() != null;
    }

    /** Every machine whenever it has hours, as far as its contracts are long enough. */
    static Roster everyone(Sequencing problem, int leastPeriods) {
        return of(problem, problem::isHired).withoutShort(problem, leastPeriods);
    }

    /** Without the machine in the period, and without any contract that is then too short. */
    Roster without(Sequencing problem, int machine, int period, int leastPeriods) {
        if (isSettled(problem, machine)) {
            return this;
        }
        BitSet fewer = (BitSet) hired.clone();
        fewer.clear(machine * periods + period);
        return new Roster(periods, fewer).withoutShort(problem, leastPeriods);
    }

    Roster withoutShort(Sequencing problem, int leastPeriods) {
        BitSet kept = (BitSet) hired.clone();
        contracts().stream()
                .filter(contract -> contract.periods() < leastPeriods && !isSettled(problem, contract.machine()))
                .forEach(contract -> kept.clear(
                        contract.machine() * periods + contract.firstPeriod(),
                        contract.machine() * periods + contract.lastPeriod() + 1));
        return new Roster(periods, kept);
    }

    /** The same targets for the machines of this roster. */
    Sequencing apply(Sequencing problem) {
        return new Sequencing(
                new Conditions(
                        Hiring.apply(problem.forest(), contracts()),
                        problem.conditions().scenario(),
                        problem.conditions().start()),
                problem.targets());
    }
}
