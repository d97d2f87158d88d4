package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.accounts.PlanAccounts;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What another page needs to draw the report's map and charts: their scripts, and their data as records that can be written as JSON. */
public final class SharedCharts {
    /** The parts of a plan that the map needs at once. */
    private record Work(List<PlanData.Cut> targets, List<PlanData.Step> steps) {}

    private SharedCharts() {}

    /** The D3 library, with its licence. */
    public static String d3() {
        return ChartPage.d3();
    }

    /** One of the report's scripts or style sheets, by its file's name. */
    public static @Nullable InputStream resource(String name) {
        return Page.class.getResourceAsStream(name);
    }

    /** {@code Forest} in the report's {@code types.js}. */
    public static Record forest(Conditions expected) {
        return ForestData.of(expected, List.of());
    }

    /** The {@code targets} and {@code steps} of {@code Plan} there. */
    public static Record work(ForestCase forest, Schedule schedule) {
        return new Work(
                schedule.targets(forest).stream().map(PlanData.Cut::of).toList(),
                schedule.steps().stream().map(PlanData.Step::of).toList());
    }

    /** {@code Ways} there: the lines that a schedule's moves follow. */
    public static Record ways(ForestCase forest, Schedule schedule) {
        return MapData.Ways.of(forest, List.of(schedule));
    }

    /** {@code Books} there. */
    public static Record books(PlanAccounts accounts) {
        return AccountsData.of(accounts);
    }
}
