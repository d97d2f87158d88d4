package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Home;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Site;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.DaysOff;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The case, for a report's script: what is alike for all the plans on a page. */
record ForestData(
        String currency,
        List<String> periods,
        List<Double> days,
        List<String> goods,
        List<Integer> logProducts,
        int now,
        @Nullable ProgressData progress,
        List<Stand> blocks,
        List<RulesData.Access> access,
        List<MillYard> mills,
        List<Place> bases,
        MapData map,
        List<Crew> machines) {
    record Place(String name) {}

    /** A mill, with the least stock for the end of each period. */
    record MillYard(String name, boolean hasYard, List<Double> leastStockM3) {}

    /** A block. Those that the case does not list come last, and each is the parking at a base or a mill. */
    record Stand(String name, @Nullable Spot parkingAt) {}

    /** A {@link Site}, with its name. */
    record Spot(Site.Kind kind, int index, String name) {
        static @Nullable Spot of(ForestCase forest, @Nullable Site site) {
            return site == null ? null : new Spot(site.kind(), site.index(), forest.nameOf(site));
        }
    }

    record Crew(
            String name,
            int start,
            List<Double> hours,
            @Nullable Spot home,
            boolean isForHire,
            DaysOff daysOff) {}

    /** The map has the ways that these schedules take. */
    static ForestData of(Conditions expected, List<Schedule> schedules) {
        ForestCase forest = expected.forest();
        return new ForestData(
                forest.settings().currency(),
                forest.periods().stream().map(Period::name).toList(),
                forest.periods().stream().map(Period::days).toList(),
                forest.goods(),
                forest.logProducts(),
                forest.soFar().now(),
                ProgressData.of(forest),
                each(
                        forest.blocks(),
                        block -> new Stand(
                                forest.block(block).name(),
                                Spot.of(forest, forest.bases().parkings().get(block)))),
                forest.rules().areStated()
                        ? forest.listedBlocks()
                                .mapToObj(block -> RulesData.Access.of(forest, block))
                                .toList()
                        : List.of(),
                each(forest.mills(), mill -> mill(expected, mill)),
                forest.bases().names().stream().map(Place::new).toList(),
                MapData.of(forest, schedules),
                each(forest.machines(), machine -> crew(expected, machine)));
    }

    private static MillYard mill(Conditions expected, int mill) {
        ForestCase forest = expected.forest();
        return new MillYard(
                forest.mill(mill).name(),
                IntStream.range(expected.start().period(), forest.periods().size())
                        .anyMatch(period -> expected.yardM3(mill, period) > 0),
                each(forest.periods(), period -> rounded(expected.minStockM3(mill, period))));
    }

    private static Crew crew(Conditions expected, int machine) {
        ForestCase forest = expected.forest();
        Home home = forest.machine(machine).home();
        return new Crew(
                forest.machine(machine).name(),
                expected.start().machineBlocks().get(machine),
                each(forest.periods(), period -> rounded(expected.machineHours(machine, period))),
                Spot.of(forest, home == null ? null : home.site()),
                forest.machine(machine).hire() != null,
                DaysOff.of(forest, machine));
    }

    /** A value for each index of a list. */
    static <T> List<T> each(List<?> items, IntFunction<T> value) {
        return IntStream.range(0, items.size()).mapToObj(value).toList();
    }

    static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
