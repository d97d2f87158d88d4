package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.EasedLimits;
import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Workload;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A tactical model and the sequencing model in one, so that targets and routes are chosen together. Only a small case can afford it. It
 * has a binary for each machine, round and pair of blocks.
 */
public final class JointModel {

    private final Sequencing problem;
    private final SequencingModel sequencing;
    private final LinearModel model;
    private final int firstRouteVariable;
    private final Map<Job, Integer> cuts = new LinkedHashMap<>();

    /**
     * Takes a problem that has every possible target at its largest, and a model that maximises profit, with its variable for each of
     * those targets.
     */
    public JointModel(Sequencing possible, LinearModel tactical, List<Integer> cutVariables) {
        // [4] and [6] depend on which targets are chosen, so they are stated here.
        problem = possible.with(new EasedLimits(true, false, possible.machines(), 0));
        sequencing = new SequencingModel(problem, Window.whole(problem), SequencingModel.Form.ELASTIC);
        model = tactical.copy();
        firstRouteVariable = model.append(sequencing.linear());
        for (int index = 0; index < cutVariables.size(); index++) {
            Target target = problem.targets().get(index);
            cuts.put(
                    Objects.requireNonNull(problem.jobAt(target.period(), target.system(), target.block())),
                    cutVariables.get(index));
        }
        cuts.forEach(this::cutWhatTheMachinesDo);
        for (int period = 0; period < problem.periods(); period++) {
            for (int machine = 0; machine < problem.machines(); machine++) {
                shareWorkload(machine, period);
                moveOnlyToTargets(machine, period);
            }
        }
        cuts.keySet().stream()
                .map(job -> List.of(job.period(), job.block()))
                .distinct()
                .forEach(visit -> limitCrowding(visit.get(0), visit.get(1), possible.maxMachines(visit.get(1))));
    }

    /** [5]. */
    private void cutWhatTheMachinesDo(Job job, int cut) {
        model.equal("worked", Sum.of(cut).plus(-1, sequencing.cutM3(job).shifted(firstRouteVariable)), 0);
    }

    /** [4]. A machine counts only if its system cuts on the block in the period. */
    private void limitCrowding(int period, int block, int mostMachines) {
        int[] machines = IntStream.range(0, problem.machines())
                .filter(machine -> problem.crowds(machine, period, block))
                .toArray();
        Map<Job, Integer> isTarget = new HashMap<>();
        for (int round = 0; round < problem.rounds(period) && machines.length > mostMachines; round++) {
            Sum counted = new Sum();
            for (int machine : machines) {
                int counts = model.continuous("counts", 1, 0);
                int chosen = isTarget.computeIfAbsent(
                        Objects.requireNonNull(problem.jobAt(period, problem.systemOf(machine), block)),
                        this::isTarget);
                Sum isThere = sequencing.moves().presence(machine, period, round, block);
                model.atMost(
                        "counts",
                        isThere.shifted(firstRouteVariable).plus(chosen).minus(counts),
                        1);
                counted.plus(counts);
            }
            model.atMost("crowding", counted, mostMachines);
        }
    }

    private int isTarget(Job job) {
        int chosen = model.binary("is_target", 0);
        model.atMost("is_target", Sum.of(Objects.requireNonNull(cuts.get(job))).plus(-job.m3(), chosen), 0);
        return chosen;
    }

    /** [6], of whatever is cut. */
    private void shareWorkload(int machine, int period) {
        double share = Workload.share(problem.conditions(), machine, period);
        if (share > 0) {
            Sum beyondQuotaM3 = sequencing.cutM3(machine, period).shifted(firstRouteVariable);
            Stream.of(problem.jobs(period, problem.systemOf(machine)))
                    .forEach(job -> beyondQuotaM3.plus(-share, Objects.requireNonNull(cuts.get(job))));
            model.atLeast("workload", beyondQuotaM3, 0);
        }
    }

    private void moveOnlyToTargets(int machine, int period) {
        int system = problem.systemOf(machine);
        for (int block : problem.destinations(period, system)) {
            Sum spareM3 = new Sum();
            for (int round = 0; round < problem.rounds(period); round++) {
                Sum enters = sequencing.moves().entry(machine, period, round, block);
                spareM3.plus(-Target.TOKEN_M3, enters.shifted(firstRouteVariable));
            }
            IntStream.range(period, Math.min(period + 2, problem.periods()))
                    .mapToObj(soon -> problem.jobAt(soon, system, block))
                    .filter(Objects::nonNull)
                    .forEach(job -> spareM3.plus(Objects.requireNonNull(cuts.get(job))));
            model.atLeast("destination", spareM3, 0);
        }
    }

    /** Its objective is the tactical profit less the move cost. */
    public LinearModel linear() {
        return model.copy();
    }

    /** How many binaries the moves take, for a problem that has every possible target. */
    public static long binaries(Sequencing possible) {
        return Window.whole(possible).size(possible);
    }

    /** A solution's routes, with its targets shared among them. */
    public Schedule schedule(Solution solution, Sequencing possible) {
        double[] values = solution.values();
        Routes routes = sequencing.routes(new Solution(
                solution.status(),
                Arrays.copyOfRange(values, firstRouteVariable, values.length),
                null,
                solution.objective(),
                solution.bound()));
        Sequencing chosen = possible.with(targets(solution));
        return Scheduled.of(chosen, routes.within(chosen)).schedule();
    }

    public List<Target> targets(Solution solution) {
        List<Target> targets = new ArrayList<>();
        cuts.forEach(
                (job, cut) -> targets.add(new Target(job.block(), job.period(), job.system(), solution.value(cut))));
        targets.removeIf(target -> target.m3() <= Target.TOKEN_M3 / 10);
        return targets;
    }
}
