package dev.forecut.tactical.model;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.CutScope;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses who cuts the targets that leave their machine open. The wood is the same whoever cuts it, so the choice that nets most is the one
 * that costs least in rates, travel, standby, hire and moves. A <em>crew</em> here is a machine with terms of its own, or all the others of
 * its system together.
 *
 * <p>This is a small MIP. Before money it minds the hours of the crews and the lowbed, with the shortest moves that the work can take, and then the harvest limits. A
 * split costs more than any difference in rates can earn, so a target is split only where the crews that are hired have no room for it
 * whole. It knows no routes, so it also prefers to leave each crew the hours for the longest moves.
 */
public final class MachineChoice {
    /** Missing a harvest limit by so much costs as much as the dearest mend. */
    private static final double MISS_M3 = 2;

    /** The same for a crew's hours. Work that does not fit is worse than a missed limit, so this is less than it takes to cut those m³. */
    private static final double MISS_HOURS = 0.02;

    /** So much of a target lets a crew make a whole move early. Its stop alone will not do, since that may cut nothing. */
    private static final double SHARE_OF_A_STOP = 0.1;

    /**
     * One crew on one target.
     *
     * @param whole the target, with that crew's system
     * @param share the variable for the part that it cuts
     * @param stops the one that is 1 if it cuts any
     */
    record Option(Target whole, int share, int stops) {}

    private final Conditions conditions;
    private final ForestCase forest;
    private final List<Target> targets;
    private final LinearModel model = new LinearModel(LinearModel.Goal.MAXIMISE);

    /** For each target. */
    private final List<List<Option>> options = new ArrayList<>();

    /** By system and period: the variable that is 1 if its one machine is hired. */
    private final Map<List<Integer>, Integer> hired = new HashMap<>();

    /** What a split costs, and what the dearest way to make room for a target does. */
    private final double splitCost;

    private final double mendCost;

    private MachineChoice(Conditions conditions, List<Target> settled, List<Target> open) {
        this.conditions = conditions;
        forest = conditions.forest();
        targets = Stream.concat(settled.stream(), open.stream()).toList();
        Hires hires = new Hires(model, conditions);
        hires.decide(List.of());
        hires.offers()
                .forEach(offer ->
                        hired.put(List.of(forest.machine(offer.machine()).system(), offer.period()), offer.variable()));
        List<List<Target>> ways = Stream.concat(
                        settled.stream().map(List::of), open.stream().map(this::waysToCut))
                .toList();
        splitCost = 1 + ways.stream().mapToDouble(this::mostSaved).max().orElse(0);
        Contracts contracts = new Contracts(conditions);
        mendCost = 2 * splitCost
                + hires.offers().stream()
                        .mapToDouble(offer -> contracts.termsOf(offer.machine()).contractCost()
                                + contracts.termsOf(offer.machine()).leastPeriods()
                                        * contracts.idleCost(offer.machine(), offer.period()))
                        .max()
                        .orElse(0);
        ways.forEach(this::offer);
        keepHours();
        keepHarvestLimits();
    }

    /** Gives all the targets, each with the system of its crew. They must be still to come. One that no machine may cut stays as it is. */
    public static List<Target> of(Conditions conditions, List<Target> settled, List<Target> open, Solver solver) {
        return new MachineChoice(conditions, settled, open).solve(solver);
    }

    /** The target with each system that may cut it. Those that can then are preferred to those that cannot. */
    private List<Target> waysToCut(Target target) {
        List<Integer> allowed = IntStream.range(0, forest.machines().size())
                .filter(machine -> forest.machine(machine).statedSystem() == target.system()
                        && forest.block(target.block()).canBeCutBy(target.system())
                        && forest.rules().mayWork(machine, target.block()))
                .boxed()
                .toList();
        List<Integer> able =
                allowed.stream().filter(machine -> isFreeFor(machine, target)).toList();
        return allowed.isEmpty()
                ? List.of(target)
                : (able.isEmpty() ? allowed : able)
                        .stream()
                                .map(machine -> new Target(
                                        target.block(),
                                        target.period(),
                                        forest.machine(machine).system(),
                                        target.m3()))
                                .distinct()
                                .toList();
    }

    /** It has hours then, and need not stay on its start block for a later target. */
    private boolean isFreeFor(int machine, Target target) {
        int held = StartBlocks.toClear(conditions, machine);
        return conditions.machineHours(machine, target.period()) > 0
                && (held < 0
                        || held == target.block()
                        || targets.stream()
                                .noneMatch(other -> other.block() == held && other.period() > target.period()));
    }

    private double mostSaved(List<Target> ways) {
        DoubleSummaryStatistics costs = ways.stream().mapToDouble(this::cost).summaryStatistics();
        return costs.getMax() - costs.getMin();
    }

    /** A target of an earlier plan may be on a block that its system can no longer cut. */
    private boolean isPossible(Target whole) {
        return forest.block(whole.block()).canBeCutBy(whole.system());
    }

    private double cost(Target whole) {
        return isPossible(whole)
                ? whole.m3() * new Standby(conditions).netCutCostPerM3(whole.block(), whole.system(), whole.period())
                : 0;
    }

    /** Costs count from the cheapest way and from one stop, so that the gap is a share of what is at stake. */
    private void offer(List<Target> ways) {
        double least = ways.stream().mapToDouble(this::cost).min().orElseThrow();
        Sum shares = new Sum();
        List<Option> offered = new ArrayList<>();
        for (Target whole : ways) {
            Option option = new Option(
                    whole, model.continuous("share", 1, least - cost(whole)), model.binary("stops", -splitCost));
            model.atMost("stops", Sum.of(option.share).minus(option.stops), 0);

            shares.plus(option.share);
            offered.add(option);
        }
        model.equal("whole", shares, 1);
        model.addToObjective(splitCost);
        options.add(offered);
    }

    private void keepHours() {
        CrewPools pools = new CrewPools(forest);
        double[][] hours = IntStream.range(0, forest.periods().size())
                .mapToObj(period -> pools.standardHours(conditions, period, machine -> 0))
                .toArray(double[][]::new);
        Map<Integer, List<Option>> bySystem = options.stream()
                .flatMap(List::stream)
                .filter(option -> isPossible(option.whole)
                        && !forest.machinesOf(option.whole.system()).isEmpty())
                .collect(Collectors.groupingBy(option -> option.whole.system(), TreeMap::new, Collectors.toList()));
        List<Stop> all = new ArrayList<>();
        bySystem.forEach((system, own) -> {
            List<Stop> stops = own.stream().map(option -> stop(option, own)).toList();
            for (int pool : pools.of(system)) {
                keepHours(
                        system,
                        stops.stream()
                                .filter(stop -> pools.counts(pool, stop.option.whole.block()))
                                .toList(),
                        period -> hours[period][pool]);
            }
            limitEarlyMoves(system, stops);
            limitRounds(system, own);
            all.addAll(stops);
        });
        keepLowbedHours(all);
    }

    /**
     * An option and the move onto its block.
     *
     * @param moves the variable that is 1 if the crew comes there in the target's period
     * @param movesEarly the one that is 1 if it comes at the end of the period before
     */
    private record Stop(Option option, int moves, int movesEarly, LikelyMove move) {
        int period() {
            return option.whole.period();
        }
    }

    /** A crew that has been on the block before may still be there. */
    private Stop stop(Option option, List<Option> ofItsCrew) {
        LikelyMove move = LikelyMove.to(option.whole, conditions, targets);
        int moves = model.continuous("moves", 1, -move.meanCost());
        int before = option.whole.period() - 1;
        boolean mayBeEarly =
                !conditions.isPast(before) && forest.block(option.whole.block()).isOpen(before);
        int movesEarly = model.continuous("early", mayBeEarly ? 1 : 0, -move.meanCost());
        Sum comes = Sum.of(option.stops).minus(moves).minus(movesEarly);
        ofItsCrew.stream()
                .filter(other ->
                        other.whole.block() == option.whole.block() && other.whole.period() < option.whole.period())
                .max(Comparator.comparingInt(other -> other.whole.period()))
                .ifPresent(last -> comes.minus(last.share));
        model.atMost("moves", comes, 0);
        return new Stop(option, moves, movesEarly, move);
    }

    /**
     * Each machine may make its first move of a period at the end of the one before. One that is on offer must work then or be signed,
     * since {@link Contracts} hires nobody for a move alone.
     */
    private void limitEarlyMoves(int system, List<Stop> stops) {
        Contracts contracts = new Contracts(conditions);
        Map<Integer, List<Stop>> byPeriod =
                stops.stream().collect(Collectors.groupingBy(Stop::period, TreeMap::new, Collectors.toList()));
        byPeriod.forEach((period, own) -> {
            Sum early = new Sum();
            own.forEach(stop -> early.plus(stop.movesEarly));
            List<Integer> able = conditions.isPast(period - 1) ? List.of() : withHours(system, period - 1);
            model.atMost("early", new Sum().plus(1, early), able.size());
            if (able.stream()
                    .anyMatch(machine ->
                            Contracts.isOnOffer(forest.machine(machine)) && !contracts.isSigned(machine, period - 1))) {
                byPeriod.getOrDefault(period - 1, List.of())
                        .forEach(before -> early.plus(-1 / SHARE_OF_A_STOP, before.option.share));
                model.atMost("early_if_hired", early, 0);
            }
        });
    }

    private List<Integer> withHours(int system, int period) {
        return forest.machinesOf(system).stream()
                .filter(machine -> conditions.machineHours(machine, period) > 0)
                .toList();
    }

    /** The hours of the stops' moves that fall in a period. */
    private static Sum moving(List<Stop> stops, int period, ToDoubleFunction<LikelyMove> moveHours) {
        Sum hours = new Sum();
        for (Stop stop : stops) {
            if (stop.period() == period || stop.period() == period + 1) {
                hours.plus(moveHours.applyAsDouble(stop.move), stop.period() == period ? stop.moves : stop.movesEarly);
            }
        }
        return hours;
    }

    private void keepLowbedHours(List<Stop> stops) {
        for (int period = conditions.start().period(); period < forest.periods().size(); period++) {
            double hours = new MoveLimits(conditions).lowbedHours(period);
            if (Double.isFinite(hours)) {
                int over = model.continuous("over", LinearModel.INFINITY, -mendCost / MISS_HOURS);
                model.atMost(
                        "lowbed",
                        moving(stops, period, LikelyMove::leastLowbedHours).minus(over),
                        hours);
            }
        }
    }

    /** Takes the stops that count in one of the system's pools, and that pool's standard hours by period. */
    private void keepHours(int system, List<Stop> stops, IntToDoubleFunction hours) {
        double costPerHour = stops.stream()
                .map(stop -> stop.option.whole)
                .mapToDouble(whole ->
                        conditions.cutCostPerM3(whole.block(), system, whole.period()) * forest.m3PerHour(whole))
                .average()
                .orElse(0);
        keepHours(system, stops, hours, LikelyMove::leastStandardHours, mendCost / MISS_HOURS);
        keepHours(system, stops, hours, LikelyMove::mostStandardHours, Math.max(1, costPerHour));
    }

    private void keepHours(
            int system,
            List<Stop> stops,
            IntToDoubleFunction hours,
            ToDoubleFunction<LikelyMove> moveHours,
            double costPerHourOver) {
        for (int period = conditions.start().period(); period < forest.periods().size(); period++) {
            Sum used = moving(stops, period, moveHours);
            for (Stop stop : stops) {
                if (stop.period() == period) {
                    used.plus(stop.option.whole.m3() / forest.m3PerHour(stop.option.whole), stop.option.share);
                }
            }
            used.minus(model.continuous("over", LinearModel.INFINITY, -costPerHourOver));
            Integer isHired = hired.get(List.of(system, period));
            if (isHired == null) {
                model.atMost("hours", used, hours.applyAsDouble(period));
            } else {
                model.atMost("hours", used.plus(-hours.applyAsDouble(period), isHired), 0);
            }
        }
    }

    private void limitRounds(int system, List<Option> own) {
        Map<Integer, Sum> stops = new TreeMap<>();
        own.forEach(option -> stops.computeIfAbsent(option.whole.period(), period -> new Sum())
                .plus(option.stops));
        stops.forEach((period, count) -> model.atMost(
                "rounds",
                count.minus(model.continuous("over", LinearModel.INFINITY, -mendCost / MISS_HOURS)),
                (double) forest.period(period).rounds()
                        * withHours(system, period).size()));
    }

    /** Only a limit that names a machine depends on the choice. */
    private void keepHarvestLimits() {
        for (CutQuotas.Quota quota : new CutQuotas(conditions).all()) {
            CutScope scope = quota.scope();
            if (forest.ownerOf(scope.system()) >= 0) {
                Sum m3 = new Sum();
                options.stream()
                        .flatMap(List::stream)
                        .filter(option -> scope.covers(option.whole.period(), option.whole.system()))
                        .forEach(option ->
                                m3.plus(option.whole.m3() * scope.shareOf(forest, option.whole.block()), option.share));
                int missed = model.continuous("missed", LinearModel.INFINITY, -mendCost / MISS_M3);
                if (quota.rule().isCap()) {
                    model.atMost("limit", m3.minus(missed), quota.m3());
                } else {
                    model.atLeast("limit", m3.plus(missed), quota.m3());
                }
            }
        }
    }

    private List<Target> solve(Solver solver) {
        Solution solution = new ChoiceSolver(model, options, hired).best(solver);
        Map<CutKey, Double> m3 = new TreeMap<>(CutKey.ORDER);
        for (List<Option> ways : options) {
            List<Option> taken = ways.stream()
                    .filter(option -> solution.value(option.share) > ChoiceSolver.LEAST_SHARE)
                    .toList();
            double all = taken.stream()
                    .mapToDouble(option -> solution.value(option.share))
                    .sum();
            taken.forEach(option -> m3.merge(
                    option.whole.key(), option.whole.m3() * (solution.value(option.share) / all), Double::sum));
        }
        return m3.entrySet().stream()
                .map(cut -> cut.getKey().withM3(cut.getValue()))
                .toList();
    }
}
