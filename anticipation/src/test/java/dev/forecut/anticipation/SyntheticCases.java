package dev.forecut.anticipation;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.YearState;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.io.CaseText;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Synthetic sequencing problems of any size, with the edge values that a case may hold. */
public final class SyntheticCases {
    private final SplittableRandom random;
    private final CaseText text = new CaseText();
    private final int periods;
    private final int blocks;
    private final int machines;
    private final int systems;

    private SyntheticCases(long seed, int mostPeriods, int mostBlocks, int mostMachines) {
        random = new SplittableRandom(seed);
        periods = random.nextInt(mostPeriods / 2, mostPeriods) + 1;
        blocks = random.nextInt(mostBlocks / 2, mostBlocks) + 1;
        machines = random.nextInt(mostMachines) + 1;
        systems = machines > 1 ? pick(1, 1, 2) : 1;
    }

    /**
     * It may have free moves, machines without hours or pace, closed blocks, empty periods, tiny targets and a later start. A system has
     * at most so many jobs in a period for each of its machines.
     */
    public static Sequencing awkward(long seed, int mostPeriods, int mostBlocks, int mostMachines, int jobsEach) {
        SyntheticCases cases = new SyntheticCases(seed, mostPeriods, mostBlocks, mostMachines);
        cases.writeTables(jobsEach);
        return cases.withTargets(jobsEach);
    }

    public static Sequencing problem(CaseText text) {
        CaseReading reading = text.read(CaseUse.ANTICIPATE);
        return new Sequencing(new Conditions(reading.forest(), Scenario.AS_STATED), reading.targets());
    }

    public static Budget noLimits() {
        return new Budget(new HighsSolver(), Limits.NONE);
    }

    /** Each row that is not empty, after a "|". */
    public static String rows(int count, IntFunction<String> row) {
        return IntStream.range(0, count)
                .mapToObj(row)
                .filter(line -> !line.isEmpty())
                .map(line -> "|" + line)
                .collect(Collectors.joining());
    }

    public static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
    }

    private void writeTables(int jobsEach) {
        text.yaml("moves: {drive_max_km: " + pick(0, 4) + ", workload_tolerance: " + pick(1, 1, 0.7, 0.3)
                + ", lowbed_cost_per_hour: " + rarely(0, 150) + ", lowbed_handling_hours: " + pick(0, 2, 2) + "}");
        table(
                "periods",
                "period,days,rounds,lowbed_hours,move_factor",
                periods,
                period -> row(
                        "P" + period,
                        5 * jobsEach,
                        jobsEach + pick(0, 1, 2),
                        rarely(pick(0, 4 * jobsEach, 8 * jobsEach), ""),
                        rarely(0, pick(1, 1, 1.6))));
        table(
                "blocks",
                "block,x_km,y_km,max_machines",
                blocks,
                block -> row(
                        "B" + block,
                        pick(0, 25, 60) + random.nextInt(8),
                        pick(0, 15) + random.nextInt(8),
                        pick("", "", 1, 2)));
        table(
                "distances",
                "from,to,km",
                blocks * blocks,
                index -> index / blocks == index % blocks
                        ? ""
                        : rarely(row("B" + index / blocks, "B" + index % blocks, pick(0, 2, 10, 300)), ""));
        table(
                "harvesting",
                "block,system,m3_per_hour",
                blocks * systems,
                index -> row("B" + index / systems, "S" + index % systems, random.nextInt(15, 26)));
        table(
                "machines",
                "machine,system,start_block,hours_per_day,productivity_factor,move_factor",
                machines,
                machine -> row(
                        "M" + machine,
                        "S" + machine % systems,
                        "B" + random.nextInt(blocks),
                        10,
                        machine < systems ? 1 : rarely(0, pick(1, 0.8, 1.2)),
                        rarely(0, pick(1, 1, 1.01, 1.3, 2))));
        table(
                "machine_hours",
                "machine,period,hours",
                machines * periods,
                index -> rarely(row("M" + index % machines, "P" + index / machines, pick(0, 3, 25)), ""));
        table(
                "closures",
                "block,period",
                blocks * periods,
                index -> rarely(row("B" + index % blocks, "P" + index / blocks), ""));
    }

    private Sequencing withTargets(int jobsEach) {
        Conditions conditions =
                problem(text.table("targets", "block,period,system,volume_m3")).conditions();
        double load = pick(0.2, 0.5, 0.7);
        List<Target> targets = new ArrayList<>();
        for (int period = 0; period < periods; period++) {
            for (int system = 0; system < systems; system++) {
                int fleet = conditions.forest().machinesOf(system).size();
                int[] cut = random.ints(random.nextInt(fleet * jobsEach + 1), 0, blocks)
                        .distinct()
                        .toArray();
                for (int block : cut) {
                    double m3 = load * 20 * conditions.standardHours(system, period) / cut.length;
                    if (m3 > 0 && conditions.forest().block(block).isOpen(period)) {
                        targets.add(new Target(
                                block,
                                period,
                                system,
                                rarely(pick(1e-5, 1.5e-4, 0.01, 1.0), m3 * random.nextDouble(0.4, 1.6))));
                    }
                }
            }
        }
        YearState first = conditions.start();
        YearState later = new YearState(
                random.nextInt(periods),
                first.cutM3(),
                first.harvested(),
                first.stocks(),
                random.ints(machines, 0, blocks).boxed().toList());
        return new Sequencing(conditions.from(pick(first, first, first, later)), targets);
    }

    private void table(String name, String header, int count, IntFunction<String> row) {
        text.table(name, header + rows(count, row));
    }

    private <T> T rarely(T rare, T usual) {
        return random.nextInt(12) == 0 ? rare : usual;
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
