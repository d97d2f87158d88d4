package dev.forecut.tactical.model;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The paper's [2], [5] and [6] for machines whose routes are fixed, which makes them linear in the volumes cut. Any volumes that keep
 * them can be cut on those routes. A machine works only on the stops on which its tours have work, and cuts at least a token on each.
 *
 * @param borrowers the machines that may use their own part of the reserve, as long as their system as a whole keeps it
 */
public record Crews(Operations operations, Tours tours, Set<Integer> borrowers) {
    /** The kind of variable by which a crew of an elastic model cuts less than its share of the workload. */
    static final String SHORT_OF_SHARE = "short_of_share";

    public Crews(Operations operations, Tours tours) {
        this(operations, tours, Set.of());
    }
    /** By period and machine. */
    public double[][] moveHours() {
        double[][] hours = new double[operations.periods()][operations.machines()];
        for (Tours.Stop stop : tours.stops()) {
            hours[stop.period()][stop.machine()] += operations
                    .move(stop.machine(), stop.period(), stop.fromBlock(), stop.block())
                    .hours();
        }
        return hours;
    }

    /** Shares each cut among the machines that stop there. The cuts are the targets of the tours. */
    public void limit(LinearModel model, List<Cut> cuts) {
        share(new Elastic(model, LinearModel.INFINITY), cuts, stop -> Math.min(Target.TOKEN_M3, stop.m3()));
    }

    /** Gives the variable of each stop, or -1 for one without work. A machine's own hours are never elastic. */
    int[] share(Elastic rules, List<Cut> cuts, ToDoubleFunction<Tours.Stop> leastM3) {
        LinearModel model = rules.model();
        Map<CutKey, Sum> unshared = new LinkedHashMap<>();
        cuts.forEach(cut -> unshared.put(new CutKey(cut.block(), cut.period(), cut.system()), Sum.of(cut.variable())));
        Sum[][] m3 = sums();
        Sum[][] hours = sums();
        List<Tours.Stop> stops = tours.stops();
        int[] variables = new int[stops.size()];
        Arrays.fill(variables, -1);
        for (int index = 0; index < variables.length; index++) {
            Tours.Stop stop = stops.get(index);
            if (stop.m3() > 0) {
                variables[index] = model.continuous("work", LinearModel.INFINITY, 0);
                Objects.requireNonNull(unshared.get(stop.key(operations))).minus(variables[index]);
                if (leastM3.applyAsDouble(stop) > 0) {
                    model.atLeast("stop", rules.slack().plus(variables[index]), leastM3.applyAsDouble(stop));
                }
                m3[stop.period()][stop.machine()].plus(variables[index]);
                hours[stop.period()][stop.machine()].plus(
                        1 / operations.m3PerHour(stop.machine(), stop.block()), variables[index]);
            }
        }
        unshared.values().forEach(rest -> model.equal("shared", rest, 0));
        double[][] moveHours = moveHours();
        for (int period = 0; period < operations.periods(); period++) {
            for (int system = 0; system < operations.systems(); system++) {
                limitHours(rules, system, period, hours[period], moveHours[period]);
                shareWorkload(rules, system, period, m3[period]);
            }
        }
        return variables;
    }

    private Sum[][] sums() {
        return Stream.generate(() ->
                        Stream.generate(Sum::new).limit(operations.machines()).toArray(Sum[]::new))
                .limit(operations.periods())
                .toArray(Sum[][]::new);
    }

    private void limitHours(Elastic rules, int system, int period, Sum[] hours, double[] moveHours) {
        Sum all = new Sum();
        for (int machine : operations.fleet(system)) {
            if (hours[machine].size() > 0) {
                all.plus(1, hours[machine]);
                rules.model()
                        .atMost(
                                RuleKey.of(RuleKey.Rule.CREW_HOURS, machine, period),
                                hours[machine],
                                borrowers.contains(machine)
                                        ? operations.hoursAfterMoves(machine, period, moveHours[machine])
                                        : operations.workHours(machine, period, moveHours[machine]));
            }
        }
        if (all.size() > 0 && !borrowers.isEmpty() && operations.hasReserve(system, period)) {
            new Elastic(rules.model(), rules.price() * operations.usualM3PerHour())
                    .atMost(
                            RuleKey.of(RuleKey.Rule.SYSTEM_HOURS, system, period),
                            all,
                            operations.plannedFleetHours(system, period));
        }
    }

    private void shareWorkload(Elastic rules, int system, int period, Sum[] m3) {
        int[] fleet = operations.fleet(system);
        int[] sharers = IntStream.of(fleet)
                .filter(machine -> operations.workloadShare(machine, period) > 0)
                .toArray();
        if (sharers.length < 2) {
            return;
        }
        int allM3 = rules.model().continuous("fleet", LinearModel.INFINITY, 0);
        Sum rest = Sum.of(allM3);
        IntStream.of(fleet).forEach(machine -> rest.plus(-1, m3[machine]));
        rules.model().equal("fleet", rest, 0);
        for (int machine : sharers) {
            rules.model()
                    .atLeast(
                            RuleKey.of(RuleKey.Rule.WORKLOAD, machine, period),
                            m3[machine]
                                    .plus(-operations.workloadShare(machine, period), allM3)
                                    .plus(1, rules.slack(SHORT_OF_SHARE)),
                            0);
        }
    }
}
