package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Obstacles;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.Words;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Says which crews can cut a block and when, in any plan. If none can, it names the rule of the case that prevents it. */
public record BlockAccess(Conditions expected) {
    /** Any machine, or any period. */
    public static final int ANY = -1;

    /**
     * A rule that stands in the way.
     *
     * @param rule the case's own key, column or table
     * @param clause as "it is closed in May"
     */
    public record Obstacle(String rule, String clause) implements Serializable {}

    /** Each period and system in which some machine has hours and may cut it. */
    public List<CutKey> ways(int block) {
        return crews(block, ANY).stream()
                .flatMap(machine -> periods(block, machine, ANY).stream()
                        .map(period -> new CutKey(
                                block,
                                period,
                                expected.forest().machine(machine).system())))
                .distinct()
                .toList();
    }

    /** Those whose system can cut the block, and that are not banned from it. */
    public List<Integer> crews(int block, int machine) {
        return able(block, machine).stream()
                .filter(each -> expected.forest().rules().mayWork(each, block))
                .toList();
    }

    /** Those in which the block is open and the machine has hours. */
    public List<Integer> periods(int block, int machine, int period) {
        return open(block, period).stream()
                .filter(each -> expected.machineHours(machine, each) * expected.pace(machine, each) > 0)
                .toList();
    }

    private List<Integer> able(int block, int machine) {
        ForestCase forest = expected.forest();
        return among(
                0,
                forest.machines().size(),
                machine,
                each -> forest.block(block).canBeCutBy(forest.machine(each).system()));
    }

    private List<Integer> open(int block, int period) {
        return among(
                expected.start().period(),
                expected.forest().periods().size(),
                period,
                expected.forest().block(block)::isOpen);
    }

    private static List<Integer> among(int first, int end, int only, IntPredicate test) {
        return IntStream.range(first, end)
                .filter(each -> (only == ANY || each == only) && test.test(each))
                .boxed()
                .toList();
    }

    /** Empty if the block can be cut so. The machine and the period may each be {@link #ANY}. */
    public Optional<Obstacle> obstacle(int block, int machine, int period) {
        ForestCase forest = expected.forest();
        String when = period == ANY
                ? "while it is open"
                : "in " + forest.period(period).name();
        String who = machine == ANY ? "" : forest.machine(machine).name();
        if (expected.standingM3(block) <= Tolerance.EMPTY_M3) {
            return found(
                    "volumes", expected.start().lastVisit(block) >= 0 ? "it is already finished" : "it has no wood");
        }
        if (able(block, machine).isEmpty()) {
            return found(
                    "harvesting",
                    machine == ANY ? "no crew's system can cut it" : "the system of " + who + " cannot cut it");
        }
        if (crews(block, machine).isEmpty()) {
            return Optional.of(ban(block, able(block, machine)));
        }
        if (open(block, period).isEmpty()) {
            return Optional.of(closure(block, period));
        }
        if (!new VisitLimits(expected).mayVisit(block, open(block, period).get(0))) {
            return found("unbroken_visits", "its cutting was broken off, and a block's visits must be unbroken");
        }
        if (new VisitLimits(expected).mostVisitsTo(block) == 0) {
            return found("max_periods_per_block", "it has been cut in as many periods as a block may be");
        }
        if (crews(block, machine).stream()
                .allMatch(each -> periods(block, each, period).isEmpty())) {
            return found(
                    "machine_hours",
                    (machine == ANY ? "no crew that may cut it has hours " : who + " has no hours ") + when);
        }
        return Optional.empty();
    }

    private static Optional<Obstacle> found(String rule, String clause) {
        return Optional.of(new Obstacle(rule, clause));
    }

    private Obstacle ban(int block, List<Integer> machines) {
        Obstacles obstacles = new Obstacles(expected.forest());
        return new Obstacle(
                machines.stream().allMatch(machine -> obstacles.isTooFar(machine, block)) ? "max_home_km" : "bans",
                Words.listing(machines.stream()
                        .map(machine -> obstacles.ban(machine, List.of(block)))
                        .toList()));
    }

    private Obstacle closure(int block, int period) {
        ForestCase forest = expected.forest();
        Obstacles obstacles = new Obstacles(forest);
        if (obstacles.hasExpired(block, period == ANY ? expected.start().period() : period)) {
            return new Obstacle("cut_until", obstacles.permit(block));
        }
        int last = period == ANY ? forest.periods().size() - 1 : period;
        return forest.rules().roadsTo(block).stream()
                .map(forest.rules().roads()::get)
                .filter(road -> road.ready() > last)
                .findFirst()
                .map(road -> new Obstacle("roads", "the road " + road.name() + " is not ready by then"))
                .orElse(new Obstacle(
                        "closures",
                        "it is closed "
                                + (period == ANY
                                        ? "for the rest of the year"
                                        : "in " + forest.period(period).name())));
    }
}
