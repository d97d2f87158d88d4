package dev.forecut.io.read;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.Workload;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.io.table.Row;
import java.util.List;
import java.util.stream.IntStream;

/** Warns where time off leaves a machine too few hours for its share of the {@link Workload}, so that it holds the others of its system back. */
final class WorkloadWarnings {
    private final ForestCase forest;
    private final Conditions expected;

    /** By machine and period: the share of its working days that are not off. */
    private final double[][] daysLeft;

    private WorkloadWarnings(ForestCase forest, TimeOffReader timeOff) {
        this.forest = forest;
        expected = new Conditions(forest, Scenario.expected(forest));
        daysLeft = forest.machines().stream()
                .map(machine -> timeOff.sharesLeft(machine.days(), forest.periods()))
                .toArray(double[][]::new);
    }

    /** Takes a case without errors, and the rows that define its machines. */
    static void warn(ForestCase forest, TimeOffReader timeOff, List<Row> machineRows) {
        if (Workload.evenPart(forest) > 0 && forest.machines().stream().anyMatch(Machine::hasOwnDays)) {
            WorkloadWarnings warnings = new WorkloadWarnings(forest, timeOff);
            IntStream.range(0, machineRows.size()).forEach(machine -> warnings.warn(machine, machineRows.get(machine)));
        }
    }

    private void warn(int machine, Row row) {
        List<String> periods = IntStream.range(
                        forest.soFar().now(), forest.periods().size())
                .filter(period -> holdsOthersBack(machine, period))
                .mapToObj(period -> forest.period(period).name())
                .toList();
        if (!periods.isEmpty()) {
            row.warn(
                    "machine",
                    "time off leaves " + forest.machine(machine).name()
                            + " too few hours for its share of the workload in " + String.join(", ", periods)
                            + ", so the others of its system cannot use all of theirs. Raise moves.workload_tolerance,"
                            + " or give it 0 hours then in the machine_hours table.");
        }
    }

    /** Time off that the whole system has alike is not to blame. */
    private boolean holdsOthersBack(int machine, int period) {
        List<Integer> crew = forest.machinesOf(forest.machine(machine).system()).stream()
                .filter(each -> standardHours(each, period) > 0)
                .toList();
        double allHours =
                crew.stream().mapToDouble(each -> standardHours(each, period)).sum();
        return standardHours(machine, period) < Workload.share(expected, machine, period) * allHours - Tolerance.NOISE
                && crew.stream()
                        .anyMatch(other -> daysLeft[other][period] > daysLeft[machine][period] + Tolerance.NOISE);
    }

    private double standardHours(int machine, int period) {
        return expected.machineHours(machine, period) * expected.pace(machine, period);
    }
}
