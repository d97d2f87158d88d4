package dev.forecut.anticipation.route;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.schedule.Allowance;
import dev.forecut.core.schedule.Move;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Prices visits around an itinerary, as two-phase heuristics for production routing do: a visit that it makes costs what leaving
 * it out would save, and any other costs its cheapest insertion.
 */
final class RouteAllowance implements Allowance {
    private final Sequencing problem;
    private final Sequencing wished;
    private final Routes routes;

    /** By period and machine. */
    private final int[][] starts;

    private final double[][] moveHours;
    private final double[] lowbedHours;
    private final Map<List<Integer>, Detour> detours = new HashMap<>();

    RouteAllowance(Itinerary itinerary, Sequencing wished) {
        this.wished = wished;
        problem = itinerary.problem;
        routes = itinerary.routes;
        starts = new int[problem.periods()][];
        moveHours = new double[problem.periods()][problem.machines()];
        lowbedHours = new double[problem.periods()];
        itinerary.shifts().forEach(shift -> moveHours[shift.period()][shift.machine()] = shift.moveHours());
        for (int period = 0; period < starts.length; period++) {
            starts[period] = period == 0 ? problem.startBlocks() : routes.after(period - 1, starts[period - 1]);
        }
        Scheduled.of(problem, routes)
                .schedule()
                .steps()
                .forEach(step -> lowbedHours[step.period()] += step.move().lowbedHours());
    }

    @Override
    public double standardHours(int system, int period) {
        return SpareHours.standardHours(problem, system, period, machine -> moveHours[period][machine]);
    }

    /**
     * Over the rounds, only so many machines can take a turn on the block. The others need blocks of their own to meet their quotas, so
     * under the workload rule the block gets no more than its machines' share of the work.
     */
    @Override
    public double standardHoursOn(int block, int system, int period) {
        int[] cutters = problem.cutters(period, system);
        long turns = (long) problem.maxMachines(block) * problem.rounds(period);
        if (turns >= cutters.length) {
            return Double.POSITIVE_INFINITY;
        }
        double hours = problem.standardHoursOfStrongest(turns, period, system);
        double wishedHours = wished.targetStandardHours(period, system);
        return wishedHours > 0 && wished.quotaM3(cutters[0], period) > 0
                ? Math.min(hours, wishedHours * turns / cutters.length)
                : hours;
    }

    @Override
    public int mostVisits(int period) {
        return (int) Math.min(
                Integer.MAX_VALUE,
                IntStream.of(problem.allSystems())
                        .mapToLong(system -> (long) problem.cutters(period, system).length * problem.rounds(period))
                        .sum());
    }

    @Override
    public Detour detour(int block, int period) {
        return detours.computeIfAbsent(
                List.of(block, period),
                key -> IntStream.range(0, problem.machines())
                        .filter(machine -> problem.canCut(machine, period)
                                && problem.forest().block(block).canBeCutBy(problem.systemOf(machine)))
                        .mapToObj(machine -> detour(machine, block, period))
                        .min(Comparator.comparingDouble(Detour::lowbedHours))
                        .orElse(new Detour(0, 0)));
    }

    /** The cheapest way to take the block into the machine's route as it would be without it. */
    private Detour detour(int machine, int block, int period) {
        int[] stops = IntStream.of(routes.stops(machine, period))
                .filter(stop -> stop != block)
                .toArray();
        int next = IntStream.range(period + 1, problem.periods())
                .flatMap(later -> IntStream.of(routes.stops(machine, later)))
                .findFirst()
                .orElse(-1);
        Detour least = new Detour(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        for (int place = 0; place <= stops.length; place++) {
            int from = place == 0 ? starts[period][machine] : stops[place - 1];
            int to = place < stops.length ? stops[place] : next;
            Move there = problem.move(machine, period, from, block);
            Move onward = to < 0 ? Move.STAY : problem.move(machine, period, block, to);
            Move direct = to < 0 ? Move.STAY : problem.move(machine, period, from, to);
            // After the last stop, the way onward takes a later period's lowbed.
            double lowbed =
                    there.lowbedHours() + (place < stops.length ? onward.lowbedHours() - direct.lowbedHours() : 0);
            Detour detour = new Detour(Math.max(0, there.cost() + onward.cost() - direct.cost()), Math.max(0, lowbed));
            least = detour.lowbedHours() < least.lowbedHours() ? detour : least;
        }
        return least;
    }

    /** The itinerary's own visits leave the lowbed as much room here as they really do. */
    @Override
    public double lowbedHours(int period) {
        return Math.max(0, problem.lowbedHours(period) - lowbedHours[period])
                + problem.targets().stream()
                        .filter(target -> target.period() == period)
                        .map(Target::block)
                        .distinct()
                        .mapToDouble(block -> detour(block, period).lowbedHours())
                        .sum();
    }
}
