package dev.forecut.scoring;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A plan of the crews that is laid out over the periods: one {@link Tour} for each machine and period. It never
 * changes.
 */
public final class Tours {
    /** One stop of one tour. */
    public record Stop(int machine, int period, int round, int fromBlock, int block, double m3, int row) {
        public boolean isMove() {
            return fromBlock != block;
        }

        /** The target that its work counts towards. */
        public CutKey key(Operations operations) {
            return new CutKey(block, period, operations.systemOf(machine));
        }
    }

    private final int[] startBlocks;

    /** Indexed by {@code period * machines + machine}. */
    private final Tour[] tours;

    Tours(Operations operations, Tour[] tours) {
        this(
                IntStream.range(0, operations.machines())
                        .map(operations::startBlock)
                        .toArray(),
                tours);
    }

    private Tours(int[] startBlocks, Tour[] tours) {
        this.startBlocks = startBlocks;
        this.tours = tours;
    }

    /** Every machine stands still all year. */
    public static Tours idle(Operations operations) {
        Tour[] tours = new Tour[operations.periods() * operations.machines()];
        Arrays.fill(tours, Tour.IDLE);
        return new Tours(operations, tours);
    }

    /**
     * Tours in which each machine stops on every block that it could cut in each period. They ignore rounds and hours,
     * so they list the possible stops and are not a real plan.
     */
    public static Tours everywhere(Operations operations) {
        Tours made = idle(operations);
        Arrays.setAll(made.tours, slot -> {
            int[] blocks = IntStream.range(0, operations.blocks())
                    .filter(block -> operations.standingM3(block) > 0
                            && operations.canCut(slot % operations.machines(), block, slot / operations.machines()))
                    .toArray();
            return new Tour(
                    blocks,
                    IntStream.of(blocks).mapToDouble(operations::standingM3).toArray(),
                    IntStream.range(0, blocks.length).toArray(),
                    IntStream.of(blocks).map(block -> Tour.NO_ROW).toArray());
        });
        return made;
    }

    /** Reads only the blocks, rounds and volumes of the steps. */
    public static Tours of(Operations operations, Schedule schedule) {
        Tours made = idle(operations);
        schedule.steps().stream()
                .collect(Collectors.groupingBy(step -> step.period() * operations.machines() + step.machine()))
                .forEach((slot, steps) -> made.tours[slot] = new Tour(
                        steps.stream().mapToInt(Schedule.Step::block).toArray(),
                        steps.stream().mapToDouble(Schedule.Step::m3).toArray(),
                        steps.stream().mapToInt(Schedule.Step::round).toArray(),
                        steps.stream().mapToInt(step -> Tour.NO_ROW).toArray()));
        return made;
    }

    public Tour of(int machine, int period) {
        return tours[period * startBlocks.length + machine];
    }

    /** All stops, ordered by machine and then by time. */
    public List<Stop> stops() {
        List<Stop> stops = new ArrayList<>();
        for (int machine = 0; machine < startBlocks.length; machine++) {
            int from = startBlocks[machine];
            for (int period = 0; period < tours.length / startBlocks.length; period++) {
                Tour tour = of(machine, period);
                for (int stop = 0; stop < tour.stops(); stop++) {
                    stops.add(new Stop(
                            machine, period, tour.round(stop), from, tour.block(stop), tour.m3(stop), tour.row(stop)));
                    from = tour.block(stop);
                }
            }
        }
        return stops;
    }

    /** Whether the other has the same stops, and work on the same ones. */
    public boolean hasRoutesOf(Tours other) {
        return IntStream.range(0, tours.length).allMatch(slot -> tours[slot].hasStopsOf(other.tours[slot]));
    }

    /** A copy with new volumes, one for each of the {@link #stops} in order. */
    public Tours withM3(double[] m3) {
        return changed((tour, first) -> tour.withM3(Arrays.copyOfRange(m3, first, first + tour.stops())));
    }

    public Tours withRows(IntUnaryOperator rows) {
        return changed((tour, first) -> tour.withRows(rows));
    }

    /**
     * A copy without the stops whose round does not exist in their period. The scorer does not check for such stops.
     */
    public Tours withinRounds(Operations operations) {
        return keeping(stop -> stop.round() < operations.rounds(stop.period()));
    }

    /** With only the stops that pass a test. A machine then moves straight to its next stop. */
    public Tours keeping(Predicate<Stop> isKept) {
        List<Stop> stops = stops();
        return changed((tour, first) -> tour.keeping(stop -> isKept.test(stops.get(first + stop))));
    }

    /** The change takes a tour, and the place of its first stop among the {@link #stops}. */
    private Tours changed(BiFunction<Tour, Integer, Tour> change) {
        Tour[] changed = tours.clone();
        int first = 0;
        for (int machine = 0; machine < startBlocks.length; machine++) {
            for (int slot = machine; slot < tours.length; slot += startBlocks.length) {
                changed[slot] = tours[slot].stops() == 0 ? Tour.IDLE : change.apply(tours[slot], first);
                first += tours[slot].stops();
            }
        }
        return new Tours(startBlocks, changed);
    }

    /**
     * Converts the tours to a schedule, using the hours and costs of {@code operations}. Each stop with a move or work
     * becomes a step.
     */
    public Schedule schedule(Operations operations) {
        return new Schedule(stops().stream()
                .filter(stop -> stop.isMove() || stop.m3 > 0)
                .map(stop -> new Schedule.Step(
                        stop.machine,
                        stop.period,
                        stop.round,
                        stop.fromBlock,
                        stop.block,
                        operations.move(stop.machine, stop.period, stop.fromBlock, stop.block),
                        stop.m3 == 0
                                ? 0
                                : stop.m3
                                        / (operations.m3PerHour(stop.machine, stop.block)
                                                * operations.pace(stop.machine, stop.period)),
                        stop.m3))
                .toList());
    }
}
