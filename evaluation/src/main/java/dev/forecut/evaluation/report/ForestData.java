package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Period;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The case, for a report's script: what is alike for all the plans on a page. */
record ForestData(
        String currency,
        List<String> periods,
        int now,
        @Nullable ProgressData progress,
        List<Place> blocks,
        List<RulesData.Access> access,
        List<Place> mills,
        MapData map,
        List<Crew> machines) {
    record Place(String name) {}

    record Crew(String name, int start, List<Double> hours) {}

    /** The map has the ways that these schedules take. */
    static ForestData of(Conditions expected, List<Schedule> schedules) {
        ForestCase forest = expected.forest();
        return new ForestData(
                forest.settings().currency(),
                forest.periods().stream().map(Period::name).toList(),
                forest.soFar().now(),
                ProgressData.of(forest),
                each(forest.blocks(), block -> new Place(forest.block(block).name())),
                forest.rules().areStated()
                        ? each(forest.blocks(), block -> RulesData.Access.of(forest, block))
                        : List.of(),
                each(forest.mills(), mill -> new Place(forest.mill(mill).name())),
                MapData.of(forest, schedules),
                each(forest.machines(), machine -> crew(expected, machine)));
    }

    private static Crew crew(Conditions expected, int machine) {
        return new Crew(
                expected.forest().machine(machine).name(),
                expected.start().machineBlocks().get(machine),
                each(expected.forest().periods(), period -> rounded(expected.machineHours(machine, period))));
    }

    /** A value for each index of a list. */
    static <T> List<T> each(List<?> items, IntFunction<T> value) {
        return IntStream.range(0, items.size()).mapToObj(value).toList();
    }

    static double rounded(double value) {
        return Math.round(100 * value) / 100.0;
    }
}
