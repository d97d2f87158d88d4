package dev.forecut.anticipation.route;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.rules.Workload;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/**
 * Estimates what routes would earn if the machines cut where they stop, with no targets given. It stands in for the tactical model in a
 * search: wood has a fixed value, and each period takes about as much work as the tactical model wished for.
 */
final class RouteValue {
    /** A period may take this many times the work that was wished for. */
    private static final double HEADROOM = 1.08;

    private static final double IDLE_PERIOD_SHARE = 0.5;

    private static final int SHARING_PASSES = 2;

    private final Sequencing problem;
    private final VisitLimits limits;

    /** By block. */
    private final double[] standingM3;

    private final double[] leastM3;
    private final double[] leftM3;
    private final double[] askedM3;
    private final int[] visitsTo;

    /** By system and block: 0 where it cannot cut. */
    private final double[][] m3PerHour;

    /** By period, system and block. */
    private final double[][][] marginPerM3;

    /** By period and machine. */
    private final double[][] usefulHours;

    private final double[][] quotaShare;
    private final double[][] hoursLeft;
    private final double[][] cutM3;

    /** By period and block. */
    private final double[][] visitM3;

    private final int[][] visitors;

    /** By stop, over all machines and periods. */
    private final int[] stopPeriod;

    private final int[] stopMachine;
    private final int[] stopBlock;
    private final double[] stopM3;
    private final double[] wantedM3;
    private int stops;

    RouteValue(Sequencing wished, Conditions own, WoodValues values) {
        problem = wished;
        ForestCase forest = own.forest();
        limits = new VisitLimits(own);
        leastM3 = IntStream.range(0, forest.blocks().size())
                .mapToDouble(limits::leastM3)
                .toArray();
        int blocks = forest.blocks().size();
        standingM3 = IntStream.range(0, blocks).mapToDouble(own::standingM3).toArray();
        leftM3 = new double[blocks];
        askedM3 = new double[blocks];
        visitsTo = new int[blocks];
        m3PerHour = new double[problem.systems()][blocks];
        marginPerM3 = new double[problem.periods()][problem.systems()][blocks];
        for (int block = 0; block < blocks; block++) {
            for (Block.Harvesting way : forest.block(block).harvesting()) {
                m3PerHour[way.system()][block] = standingM3[block] > 0 ? way.m3PerHour() : 0;
                for (int period = 0; period < marginPerM3.length; period++) {
                    marginPerM3[period][way.system()][block] =
                            values.perM3(block, period) - own.cutCostPerM3(block, way.system(), period);
                }
            }
        }
        usefulHours = byPeriodAndMachine(this::usefulHours);
        quotaShare = byPeriodAndMachine((period, machine) -> Workload.share(problem.conditions(), machine, period));
        hoursLeft = new double[problem.periods()][problem.machines()];
        cutM3 = new double[problem.periods()][problem.machines()];
        visitM3 = new double[problem.periods()][blocks];
        visitors = new int[problem.periods()][blocks];
        int most = problem.machines()
                * IntStream.range(0, problem.periods()).map(this::mostStops).sum();
        stopPeriod = new int[most];
        stopMachine = new int[most];
        stopBlock = new int[most];
        stopM3 = new double[most];
        wantedM3 = new double[most];
    }

    private double[][] byPeriodAndMachine(ToDoubleBiFunction<Integer, Integer> value) {
        return IntStream.range(0, problem.periods())
                .mapToObj(period -> IntStream.range(0, problem.machines())
                        .mapToDouble(machine -> value.applyAsDouble(period, machine))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** In standard hours: the machine's share of the wished work. A period without any may have to take over another's. */
    private double usefulHours(int period, int machine) {
        int system = problem.systemOf(machine);
        double wishedHours = problem.jobs(period, system).length == 0
                ? IDLE_PERIOD_SHARE * problem.conditions().standardHours(system, period)
                : problem.targetStandardHours(period, system);
        return problem.canCut(machine, period)
                ? HEADROOM
                        * wishedHours
                        * problem.hours(machine, period)
                        * problem.pace(machine, period)
                        / problem.conditions().standardHours(system, period)
                : 0;
    }

    private int mostStops(int period) {
        return Math.min(problem.rounds(period), standingM3.length);
    }

    boolean canStop(int machine, int period, int block) {
        return usefulHours[period][machine] > 0
                && m3PerHour[problem.systemOf(machine)][block] > 0
                && problem.forest().block(block).isOpen(period);
    }

    /** Minus infinity if the routes break a limit on moves or visits. Work that the workload rule would stop keeps the given share of its value. */
    double of(Routes routes, double stalledShare) {
        for (int stop = 0; stop < stops; stop++) {
            visitors[stopPeriod[stop]][stopBlock[stop]] = 0;
            visitM3[stopPeriod[stop]][stopBlock[stop]] = 0;
        }
        stops = 0;
        Arrays.fill(visitsTo, 0);
        int[] places = problem.startBlocks();
        double cost = 0;
        for (int period = 0; period < hoursLeft.length && Double.isFinite(cost); period++) {
            cost += travel(period, routes.in(period), places);
        }
        if (!Double.isFinite(cost)) {
            return Double.NEGATIVE_INFINITY;
        }
        System.arraycopy(standingM3, 0, leftM3, 0, leftM3.length);
        for (int pass = 0; pass < SHARING_PASSES; pass++) {
            shareWood();
        }
        return earnings(stalledShare) - cost;
    }

    /** Lists the period's stops, and gives the cost of its moves and visits. */
    private double travel(int period, int[][] routes, int[] places) {
        double cost = 0;
        double lowbedHours = 0;
        int visits = 0;
        for (int machine = 0; machine < places.length; machine++) {
            double factor = problem.moveFactor(machine, period);
            double hours = problem.hours(machine, period);
            if (routes[machine].length > mostStops(period)) {
                return Double.POSITIVE_INFINITY;
            }
            for (int block : routes[machine]) {
                if (!canStop(machine, period, block)) {
                    return Double.POSITIVE_INFINITY;
                }
                Move move = problem.plainMove(places[machine], block);
                places[machine] = block;
                hours -= factor * move.hours();
                lowbedHours += factor * move.lowbedHours();
                int isNew = visitors[period][block]++ == 0 ? 1 : 0;
                visits += isNew;
                visitsTo[block] += isNew;
                boolean isAllowed = visitors[period][block] <= problem.maxMachines(block)
                        && visitsTo[block] <= limits.mostVisitsTo(block);
                cost += isAllowed
                        ? factor * move.cost()
                                + isNew * problem.forest().block(block).visitCost()
                        : Double.POSITIVE_INFINITY;
                stopPeriod[stops] = period;
                stopMachine[stops] = machine;
                stopM3[stops] = 0;
                stopBlock[stops++] = block;
            }
            hoursLeft[period][machine] = Math.min(usefulHours[period][machine], hours * problem.pace(machine, period));
            cutM3[period][machine] = 0;
            cost += hours < 0 ? Double.POSITIVE_INFINITY : 0;
        }
        return problem.fitsLowbed(period, lowbedHours) && visits <= limits.mostVisitsInPeriod()
                ? cost
                : Double.POSITIVE_INFINITY;
    }

    /** Each machine asks its blocks that have wood left for even shares of its hours, and each block gives to all alike. */
    private void shareWood() {
        Arrays.fill(askedM3, 0);
        int first = 0;
        while (first < stops) {
            int end = first;
            int withWood = 0;
            for (;
                    end < stops && stopMachine[end] == stopMachine[first] && stopPeriod[end] == stopPeriod[first];
                    end++) {
                withWood += leftM3[stopBlock[end]] > 0 ? 1 : 0;
            }
            for (int stop = first; stop < end; stop++) {
                wantedM3[stop] = leftM3[stopBlock[stop]] > 0
                        ? rate(stop) * hoursLeft[stopPeriod[stop]][stopMachine[stop]] / withWood
                        : 0;
                askedM3[stopBlock[stop]] += wantedM3[stop];
            }
            first = end;
        }
        for (int stop = 0; stop < stops; stop++) {
            int block = stopBlock[stop];
            double m3 =
                    askedM3[block] > leftM3[block] ? wantedM3[stop] * leftM3[block] / askedM3[block] : wantedM3[stop];
            stopM3[stop] += m3;
            visitM3[stopPeriod[stop]][block] += m3;
            cutM3[stopPeriod[stop]][stopMachine[stop]] += m3;
            hoursLeft[stopPeriod[stop]][stopMachine[stop]] -= m3 / rate(stop);
        }
        for (int block = 0; block < leftM3.length; block++) {
            leftM3[block] = Math.max(0, leftM3[block] - askedM3[block]);
        }
    }

    private double earnings(double stalledShare) {
        double earnings = 0;
        double share = 1;
        for (int stop = 0; stop < stops; stop++) {
            int period = stopPeriod[stop];
            int block = stopBlock[stop];
            int system = problem.systemOf(stopMachine[stop]);
            if (stop == 0 || period != stopPeriod[stop - 1] || system != problem.systemOf(stopMachine[stop - 1])) {
                share = stalledShare + (1 - stalledShare) * workloadAllows(period, system);
            }
            double margin = marginPerM3[period][system][block];
            double belowLeastM3 = Math.max(0, leastM3[block] - visitM3[period][block]);
            earnings += share * margin * stopM3[stop] - Math.abs(margin) * belowLeastM3 / visitors[period][block];
        }
        return earnings;
    }

    /** The share of the period's cutting that [6] lets stand, given what the machine with least cuts. */
    private double workloadAllows(int period, int system) {
        double totalM3 = 0;
        double allowedM3 = Double.POSITIVE_INFINITY;
        for (int machine : problem.fleet(system)) {
            totalM3 += cutM3[period][machine];
            allowedM3 = Math.min(allowedM3, Workload.mostOfSystem(cutM3[period][machine], quotaShare[period][machine]));
        }
        return allowedM3 < totalM3 ? allowedM3 / totalM3 : 1;
    }

    private double rate(int stop) {
        return m3PerHour[problem.systemOf(stopMachine[stop])][stopBlock[stop]];
    }

    /** What routes that keep the limits would cut, by period. */
    List<Target> targets(Routes routes) {
        of(routes, 0);
        Map<Target, Double> m3 = new LinkedHashMap<>();
        for (int stop = 0; stop < stops; stop++) {
            m3.merge(
                    new Target(stopBlock[stop], stopPeriod[stop], problem.systemOf(stopMachine[stop]), 0),
                    Math.max(Target.TOKEN_M3, stopM3[stop]),
                    Double::sum);
        }
        return m3.entrySet().stream()
                .map(target -> target.getKey().withM3(target.getValue()))
                .toList();
    }
}
