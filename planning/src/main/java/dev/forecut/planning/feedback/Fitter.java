package dev.forecut.planning.feedback;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.Target;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.scoring.Lock;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solver;
import dev.forecut.solver.SolverException;
import dev.forecut.tactical.VolumePlanner;
import dev.forecut.tactical.model.Crews;
import dev.forecut.tactical.model.RouteModel;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the best volumes and flows for fixed routes with a linear program, which is called a fit, and evaluates the
 * result with the {@link Scorer}. The class is not thread-safe.
 */
final class Fitter {
    final Operations operations;
    final Conditions expected;
    final List<Lock> locks;

    private final Operations inExpected;
    private final VolumePlanner volumes;
    private final ChangeCosts changes;
    private final Scorer scorer;

    /** The machines whose stops keep their volumes, also where no lock says so. */
    final Set<Integer> heldMachines;

    /** The machines that may always use their part of the capacity reserve. */
    private final Set<Integer> borrowers;

    /**
     * Creates a fitter for the conditions {@code plannedFor}, with the machine and lowbed hours of
     * {@code carriedOutIn}. Those hours may not exceed the expected ones.
     */
    static Fitter of(Solver solver, Conditions plannedFor, Conditions carriedOutIn, List<Lock> locks) {
        return new Fitter(
                new VolumePlanner(solver),
                ByTheClock.onWorkingDays(new Operations(plannedFor, carriedOutIn)),
                new Operations(ScenarioGenerator.expected(plannedFor.forest()).from(plannedFor.start())),
                locks,
                Set.of(),
                Set.of());
    }

    private Fitter(
            VolumePlanner volumes,
            Operations operations,
            Operations inExpected,
            List<Lock> locks,
            Set<Integer> heldMachines,
            Set<Integer> borrowers) {
        this.heldMachines = heldMachines;
        this.borrowers = borrowers;
        this.volumes = volumes;
        this.operations = operations;
        this.inExpected = inExpected;
        this.locks = locks;
        expected = inExpected.conditions();
        changes = new ChangeCosts(operations.conditions());
        scorer = new Scorer(operations, locks);
    }

    Fitter withAtMost(ToDoubleBiFunction<Integer, Integer> hoursOfMachineAndPeriod) {
        return new Fitter(
                volumes, operations.withAtMost(hoursOfMachineAndPeriod), inExpected, locks, heldMachines, borrowers);
    }

    Fitter holding(Set<Integer> machines) {
        return machines.equals(heldMachines)
                ? this
                : new Fitter(volumes, operations, inExpected, locks, machines, borrowers);
    }

    /** A copy in which any machine may use its part of the capacity reserve, as long as its system's total is kept. */
    Fitter sharingTheReserve() {
        Set<Integer> all = IntStream.range(0, operations.machines()).boxed().collect(Collectors.toSet());
        return new Fitter(volumes, operations, inExpected, locks, heldMachines, all);
    }

    /**
     * Fits with the rules as soft constraints: the volumes come as near as possible to keeping the rules, and then
     * earn the most. Returns empty only if the limits stop the solve.
     */
    Optional<Fitted> loosely(Tours tours, Limits limits) {
        return loosely(tours, Double.POSITIVE_INFINITY, limits);
    }

    /** Fits with soft rules, where a crew may fall short of its share of the workload at a given price per m³. */
    Optional<Fitted> loosely(Tours tours, double workloadPrice, Limits limits) {
        return volumes.fitLoosely(
                        model(tours, lockedVolumes(tours), Fitter::tokenM3, true)
                                .withWorkloadAt(workloadPrice),
                        limits.withThreads(1))
                .map(this::judge);
    }

    /** Fits with soft rules and no time limit. The given pins fix volumes in place of the locks. */
    Fitted keeping(Tours tours, List<RouteModel.Pin> pins) {
        return trying(tours, pins, borrowers).orElseThrow(Fitter::noFlows);
    }

    static SolverException noFlows() {
        return new SolverException(
                "No flows were found for a plan of the crews. Look for extreme numbers in the case.");
    }

    /**
     * Like {@link #keeping}, but the {@code pressed} machines may use the capacity reserve. Returns empty if the stops
     * have no room for a firm pin.
     */
    Optional<Fitted> trying(Tours tours, List<RouteModel.Pin> pins, Set<Integer> pressed) {
        Crews crews = new Crews(operations, tours, pressed);
        if (pins.stream().anyMatch(RouteModel.Pin::isFirm) && !volumes.hasRoomFor(crews, pins)) {
            return Optional.empty();
        }
        return volumes.fitLoosely(new RouteModel(crews, pins, Fitter::tokenM3, true), Limits.NONE)
                .map(this::judge);
    }

    /** Like {@link #keeping}, with every stop pinned to its current volume. */
    Fitted keepingStops(Tours tours) {
        return keeping(tours, pinned(tours, stop -> true));
    }

    /**
     * Those stops of a schedule that are possible in this case. The schedule may come from another case or scenario.
     */
    Tours possible(Schedule schedule) {
        return Tours.of(operations, schedule)
                .withinRounds(operations)
                .keeping(stop -> stop.m3() > 0
                        ? operations.canCut(stop.machine(), stop.block(), stop.period())
                        : !operations.isBanned(stop.machine(), stop.block())
                                && operations.isOpen(stop.block(), stop.period())
                                && operations.hours(stop.machine(), stop.period()) > 0);
    }

    /** The linear program whose optimum is the best volumes and flows on some routes. */
    LinearModel program(Tours tours) {
        return model(tours, lockedVolumes(tours), Fitter::tokenM3, true).linear();
    }

    /**
     * Fits so that each target on the routes gets the given volume as far as possible. Stops that belong to none of
     * the targets cut nothing.
     */
    Fitted keepingTargets(Tours routes, List<Target> targets) {
        Map<CutKey, Double> m3 = targets.stream().collect(Collectors.toMap(Target::key, Target::m3));
        Tours tours = routes.withM3(routes.stops().stream()
                .mapToDouble(stop -> Math.min(stop.m3(), m3.getOrDefault(stop.key(operations), 0.0)))
                .toArray());
        List<RouteModel.Pin> pins = new ArrayList<>();
        byGroup(tours, stop -> stop.key(operations))
                .forEach((key, stops) -> pins.add(new RouteModel.Pin(stops, m3.getOrDefault(key, 0.0), false)));
        return keeping(tours, pins);
    }

    /** The plan that cuts nothing. It keeps every rule except those that force work. */
    Fitted cuttingNothing() {
        return keeping(Tours.idle(operations), List.of());
    }

    /**
     * Fits with the rules as hard constraints and at least {@code leastM3} on each stop. The rules that force work are
     * the exception: they are missed as little as possible.
     */
    Optional<Fitted> exactly(Tours tours, ToDoubleFunction<Tours.Stop> leastM3) {
        return volumes.fit(model(tours, lockedVolumes(tours), leastM3, false)).map(this::judge);
    }

    /**
     * Like {@link #exactly}, but a block with a sliver left is either finished or left with enough wood to be worth a
     * return, as far as the routes allow.
     */
    Optional<Fitted> withoutSlivers(Tours tours, ToDoubleFunction<Tours.Stop> leastM3, Deadline deadline) {
        return volumes.fitWithoutSlivers(
                        operations.conditions(), model(tours, lockedVolumes(tours), leastM3, false), deadline)
                .map(this::judge);
    }

    static double tokenM3(Tours.Stop stop) {
        return Math.min(Target.TOKEN_M3, stop.m3());
    }

    private RouteModel model(
            Tours tours, List<RouteModel.Pin> pins, ToDoubleFunction<Tours.Stop> leastM3, boolean isElastic) {
        return new RouteModel(new Crews(operations, tours, borrowers), pins, leastM3, isElastic).withTurns();
    }

    private List<RouteModel.Pin> lockedVolumes(Tours tours) {
        Map<Integer, List<Integer>> stops = locks.isEmpty() ? Map.of() : byGroup(tours, Tours.Stop::row);
        return Stream.concat(
                        locks.stream()
                                .map(lock -> new RouteModel.Pin(
                                        stops.getOrDefault(lock.row(), List.of()), lock.m3(), false)),
                        pinned(tours, stop -> stop.row() == Tour.NO_ROW && heldMachines.contains(stop.machine()))
                                .stream())
                .toList();
    }

    private static List<RouteModel.Pin> pinned(Tours tours, Predicate<Tours.Stop> isPinned) {
        List<Tours.Stop> stops = tours.stops();
        return IntStream.range(0, stops.size())
                .filter(stop -> isPinned.test(stops.get(stop)))
                .mapToObj(stop ->
                        new RouteModel.Pin(List.of(stop), stops.get(stop).m3(), false))
                .toList();
    }

    /** Groups the stops, and returns each group's indexes into {@link Tours#stops} in order. */
    static <G> Map<G, List<Integer>> byGroup(Tours tours, Function<Tours.Stop, G> group) {
        List<Tours.Stop> stops = tours.stops();
        return IntStream.range(0, stops.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        place -> group.apply(stops.get(place)), LinkedHashMap::new, Collectors.toList()));
    }

    /** Loads the tours into this fitter's one scorer and returns it. The next call or fit overwrites them. */
    Scorer scorer(Tours tours) {
        scorer.load(tours);
        return scorer;
    }

    /** The tours as a schedule, with the hours and costs of the expected scenario. */
    Schedule schedule(Tours tours) {
        return tours.schedule(inExpected);
    }

    private Fitted judge(VolumePlanner.Routed routed) {
        scorer.load(routed.tours());
        Map<Measure, Double> totals = new EnumMap<>(Measure.class);
        Stream.of(Measure.values()).forEach(measure -> totals.put(measure, scorer.total(measure)));
        Schedule schedule = schedule(routed.tours());
        VolumePlanner.Planned planned = routed.planned();
        double stake = changes.apply()
                ? Stake.of(operations.conditions(), planned.plan()).amount(planned.profit())
                : 0;
        return new Fitted(
                routed,
                schedule,
                totals,
                breaches(scorer),
                changes.of(planned.plan().targets(), schedule, stake));
    }

    /**
     * Measures infeasibility: 1 for each broken rule or needless move, plus up to 1 more per rule for how badly it is
     * broken.
     */
    static double breaches(Scorer scorer) {
        return scorer.total(Measure.NEEDLESS_MOVES)
                + Stream.of(Rule.values())
                        .mapToDouble(rule -> scorer.count(rule) + scorer.distance(rule) / (1 + scorer.distance(rule)))
                        .sum();
    }
}
