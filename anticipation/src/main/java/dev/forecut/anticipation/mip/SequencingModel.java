package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The paper's model [1]–[12] over a window of periods, with the bans and the holds. */
public final class SequencingModel {
    /** How the model is written. */
    public enum Form {
        /** As in the paper. */
        LITERAL,
        /** With valid inequalities that leave the optimum as it is and prove it sooner. */
        TIGHTENED,
        /** Tightened, and with slack in [4] and [5], so that it always has a solution. */
        ELASTIC
    }

    /** x[m,i,r,t], in hours. */
    private record Work(int machine, Job job, int round, int variable) {
        int period() {
            return job.period();
        }

        int block() {
            return job.block();
        }
    }

    private final Sequencing problem;
    private final Window window;
    private final Form form;
    private final LinearModel model = new LinearModel(LinearModel.Goal.MINIMISE);
    private final MoveNetwork moves;
    private final Departures departures;
    private final List<Work> allWork = new ArrayList<>();
    private final Map<Job, Integer> uncut = new LinkedHashMap<>();
    private final Sum crowds = new Sum();

    public SequencingModel(Sequencing problem, Window window, Form form) {
        this.problem = problem;
        this.window = window;
        this.form = form;
        moves = new MoveNetwork(problem, model, window, form != Form.ELASTIC);
        departures = new Departures(problem, model, window, moves);
        for (int period = window.first(); period < window.end(); period++) {
            List<Work> work = addWork(period);
            allWork.addAll(work);
            limitMachineHours(period, work);
            limitLowbedHours(period);
            limitCrowding(period, work);
            meetTargets(period, work);
            shareWorkload(period, work);
            workOnlyWhereItIs(work);
            if (problem.holds().bindIn(period)) {
                cutNothingOnceLeft(work);
            }
            if (form != Form.LITERAL) {
                workOnlyWhereItEntered(period, work);
            }
        }
    }

    /** [11]. */
    private List<Work> addWork(int period) {
        List<Work> work = new ArrayList<>();
        for (int machine = 0; machine < problem.machines(); machine++) {
            for (Job job : problem.jobs(period, problem.systemOf(machine))) {
                boolean mayCut = problem.canCut(machine, period) && problem.mayWork(machine, job.block());
                for (int round = 0; round < problem.rounds(period) && mayCut; round++) {
                    work.add(new Work(machine, job, round, model.continuous("work", LinearModel.INFINITY, 0)));
                }
            }
        }
        return work;
    }

    /** [2]. Work and moves fit a machine's hours. */
    private void limitMachineHours(int period, List<Work> work) {
        machines()
                .forEach(machine -> model.atMost(
                        "machine_hours",
                        hours(work, each -> each.machine() == machine).plus(1, moves.sum(machine, period, Move::hours)),
                        problem.hours(machine, period)));
    }

    /** [3]. Lowbed moves fit the lowbed's hours. */
    private void limitLowbedHours(int period) {
        Sum hours = new Sum();
        machines().forEach(machine -> hours.plus(1, moves.sum(machine, period, Move::lowbedHours)));
        model.atMost("lowbed_hours", hours, problem.lowbedHours(period));
    }

    /** [4]. At most N machines are on a block in a round. In the elastic form more may be, if none cuts. */
    private void limitCrowding(int period, List<Work> work) {
        for (int block : jobs(period).mapToInt(Job::block).distinct().toArray()) {
            int[] counted = machines()
                    .filter(machine -> problem.crowds(machine, period, block))
                    .toArray();
            for (int round = 0;
                    round < problem.rounds(period) && counted.length > problem.maxMachines(block);
                    round++) {
                Sum there = new Sum();
                for (int machine : counted) {
                    there.plus(1, moves.presence(machine, period, round, block));
                }
                if (form == Form.ELASTIC) {
                    int crowd = model.binary("crowd", 0);
                    crowds.plus(crowd);
                    there.plus(problem.maxMachines(block) - counted.length, crowd);
                    for (Work each : work) {
                        if (each.block() == block && each.round() == round) {
                            model.atMost(
                                    "crowd_stops_work",
                                    Sum.of(each.variable()).plus(mostHours(each), crowd),
                                    mostHours(each));
                        }
                    }
                }
                model.atMost("crowding", there, problem.maxMachines(block));
            }
        }
    }

    /** [5]. Each target is cut, in m³. */
    private void meetTargets(int period, List<Work> work) {
        jobs(period).forEach(job -> {
            Sum m3 = volume(work, each -> each.job().equals(job));
            if (form == Form.ELASTIC) {
                m3.plus(uncut.computeIfAbsent(job, key -> model.continuous("uncut", LinearModel.INFINITY, 0)));
            }
            model.equal("target", m3, job.m3());
        });
    }

    /** [6]. Each hired machine cuts its share, in m³. */
    private void shareWorkload(int period, List<Work> work) {
        machines()
                .filter(machine -> problem.quotaM3(machine, period) > 0)
                .forEach(machine -> model.atLeast(
                        "workload", volume(work, each -> each.machine() == machine), problem.quotaM3(machine, period)));
    }

    /** [7]. */
    private void workOnlyWhereItIs(List<Work> work) {
        for (Work each : work) {
            Sum isThere = moves.presence(each.machine(), each.period(), each.round(), each.block());
            model.atMost("setup", Sum.of(each.variable()).plus(-mostHours(each), isThere), 0);
        }
    }

    /** No machine works on a block that a held machine has moved off. */
    private void cutNothingOnceLeft(List<Work> work) {
        for (Work each : work) {
            departures
                    .from(each.block(), each.period(), each.round())
                    .forEach(gone -> model.atMost(
                            "finishes_start_block",
                            Sum.of(each.variable()).plus(mostHours(each), gone),
                            mostHours(each)));
        }
    }

    /** Under [7] alone, a third of a machine that stays three rounds cuts a whole target. Counting entries stops that. */
    private void workOnlyWhereItEntered(int period, List<Work> work) {
        for (Work first : work.stream().filter(each -> each.round() == 0).toList()) {
            int block = first.block();
            Sum entries = moves.presence(first.machine(), period, 0, block);
            for (int round = 1; round < problem.rounds(period); round++) {
                entries.plus(1, moves.entry(first.machine(), period, round, block));
            }
            Sum worked = hours(
                    work,
                    each -> each.machine() == first.machine() && each.job().equals(first.job()));
            model.atMost("entry", worked.plus(-mostHours(first), entries), 0);
        }
    }

    private double mostHours(Work work) {
        return Math.min(
                problem.hours(work.machine(), work.period()),
                work.job().m3() / problem.m3PerHour(work.machine(), work.job()));
    }

    private static Sum hours(List<Work> work, Predicate<Work> counts) {
        Sum sum = new Sum();
        work.stream().filter(counts).forEach(each -> sum.plus(each.variable()));
        return sum;
    }

    private Sum volume(List<Work> work, Predicate<Work> counts) {
        Sum sum = new Sum();
        work.stream()
                .filter(counts)
                .forEach(each -> sum.plus(problem.m3PerHour(each.machine(), each.job()), each.variable()));
        return sum;
    }

    private IntStream machines() {
        return IntStream.range(0, problem.machines());
    }

    private Stream<Job> jobs(int period) {
        return IntStream.range(0, problem.systems()).boxed().flatMap(system -> Stream.of(problem.jobs(period, system)));
    }

    Sum cutM3(Job job) {
        return volume(allWork, each -> each.job().equals(job));
    }

    Sum cutM3(int machine, int period) {
        return volume(allWork, each -> each.machine() == machine && each.period() == period);
    }

    /** A copy of the model. Its objective is [1]. */
    public LinearModel linear() {
        return model.copy();
    }

    MoveNetwork moves() {
        return moves;
    }

    /** In the elastic form, the volume left uncut. */
    public Sum uncutM3() {
        Sum sum = new Sum();
        uncut.values().forEach(sum::plus);
        return sum;
    }

    /** In the elastic form, the number of crowded block-rounds. */
    public Sum crowds() {
        return new Sum().plus(1, crowds);
    }

    /** A solution's routes, with a stop for every round. */
    public Routes routes(Solution solution) {
        Routes routes = new Routes(problem);
        for (int machine = 0; machine < problem.machines(); machine++) {
            for (int period = window.first(); period < window.end(); period++) {
                int[] stops = new int[problem.rounds(period)];
                for (int round = 0; round < stops.length; round++) {
                    stops[round] =
                            moves.chosen(solution, machine, period, round).to();
                }
                routes.set(machine, period, stops);
            }
        }
        return routes;
    }

    /** A schedule without crowds, as a start for the solver. */
    public double[] start(Schedule schedule) {
        double[] values = new double[model.variables().size()];
        moves.choose(schedule, values);
        departures.choose(schedule, values);
        Map<List<Integer>, Double> hours = new HashMap<>();
        schedule.steps()
                .forEach(step -> hours.put(
                        List.of(step.machine(), step.period(), step.round(), step.block()), step.workHours()));
        uncut.forEach((job, variable) -> values[variable] = job.m3());
        for (Work each : allWork) {
            values[each.variable()] =
                    hours.getOrDefault(List.of(each.machine(), each.period(), each.round(), each.block()), 0.0);
            Integer left = uncut.get(each.job());
            if (left != null) {
                values[left] = Math.max(
                        0, values[left] - values[each.variable()] * problem.m3PerHour(each.machine(), each.job()));
            }
        }
        return values;
    }
}
