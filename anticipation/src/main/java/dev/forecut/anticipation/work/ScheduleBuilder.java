package dev.forecut.anticipation.work;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Times the stops and shares the work, period by period. */
final class ScheduleBuilder {
    private final Sequencing problem;
    private final WorkSharing sharing;
    private final List<Schedule.Step> steps = new ArrayList<>();
    private final List<Scheduled.Crowd> crowded = new ArrayList<>();
    private double uncutM3;
    private double belowQuotaM3;
    private boolean keepsMoveLimits = true;

    ScheduleBuilder(Sequencing problem) {
        this.problem = problem;
        sharing = new WorkSharing(problem);
    }

    /** Takes the blocks that their held machines have left by the start of the period. */
    void add(int period, int[] starts, int[][] stops, BitSet blocksLeft) {
        int[][] blocks = new RoundTiming(problem, period, starts, stops).blocksByRound();
        int[][] workplaces = problem.holds().workplaces(blocks, blocksLeft);
        stopWorkInCrowds(period, blocks, workplaces);
        double[] moveHours = new double[starts.length];
        double lowbedHours = 0;
        for (int machine = 0; machine < starts.length; machine++) {
            int from = starts[machine];
            for (int block : blocks[machine]) {
                Move move = problem.move(machine, period, from, block);
                moveHours[machine] += move.hours();
                lowbedHours += move.lowbedHours();
                keepsMoveLimits &= block == from || problem.mayWork(machine, block);
                from = block;
            }
            keepsMoveLimits &= moveHours[machine] <= problem.hours(machine, period) + Tolerance.FIT_HOURS;
        }
        keepsMoveLimits &= problem.fitsLowbed(period, lowbedHours);
        for (int system = 0; system < problem.systems(); system++) {
            sharing.share(period, system, workplaces, moveHours);
            uncutM3 += sharing.uncutM3();
            belowQuotaM3 += sharing.belowQuotaM3();
            for (int machine : problem.fleet(system)) {
                addSteps(machine, period, starts[machine], blocks[machine], workplaces[machine]);
            }
        }
    }

    /** Sets a workplace to -1 where too many machines are there for any to work. */
    private void stopWorkInCrowds(int period, int[][] blocks, int[][] workplaces) {
        for (int round = 0; round < problem.rounds(period); round++) {
            Map<Integer, List<Integer>> machinesOn = new TreeMap<>();
            for (int machine = 0; machine < blocks.length; machine++) {
                if (problem.crowds(machine, period, blocks[machine][round])) {
                    machinesOn
                            .computeIfAbsent(blocks[machine][round], key -> new ArrayList<>())
                            .add(machine);
                }
            }
            for (Map.Entry<Integer, List<Integer>> there : machinesOn.entrySet()) {
                if (there.getValue().size() > problem.maxMachines(there.getKey())) {
                    crowded.add(new Scheduled.Crowd(
                            period, there.getKey(), there.getValue().size()));
                    for (int machine : there.getValue()) {
                        workplaces[machine][round] = -1;
                    }
                }
            }
        }
    }

    /** A machine does all its work on a block in its first round there. */
    private void addSteps(int machine, int period, int start, int[] blocks, int[] workplaces) {
        BitSet done = new BitSet();
        int from = start;
        for (int round = 0; round < blocks.length; round++) {
            Job job = problem.jobAt(period, problem.systemOf(machine), workplaces[round]);
            double m3 = 0;
            double workHours = 0;
            if (job != null && !done.get(job.index()) && sharing.cutM3(machine, job) > 1e-9) {
                done.set(job.index());
                m3 = sharing.cutM3(machine, job);
                workHours = m3 / problem.m3PerHour(machine, job);
            }
            if (m3 > 0 || from != blocks[round]) {
                steps.add(new Schedule.Step(
                        machine,
                        period,
                        round,
                        from,
                        blocks[round],
                        problem.move(machine, period, from, blocks[round]),
                        workHours,
                        m3));
            }
            from = blocks[round];
        }
    }

    Scheduled build(Routes routes) {
        return new Scheduled(routes, new Schedule(steps), uncutM3, belowQuotaM3, keepsMoveLimits, List.copyOf(crowded));
    }
}
