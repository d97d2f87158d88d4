package dev.forecut.io.files;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.io.table.CsvWriter;
import java.util.List;

/** Writes {@code schedule.csv}. */
public final class ScheduleWriter {
    public static final String FILE = "schedule.csv";

    private ScheduleWriter() {}

    public static String table(ForestCase forest, Schedule schedule) {
        return CsvWriter.write(
                List.of(
                        "machine",
                        "period",
                        "round",
                        "from_block",
                        "block",
                        "move",
                        "move_hours",
                        "move_cost",
                        "work_hours",
                        "volume_m3"),
                schedule.steps().stream()
                        .map(step -> List.of(
                                forest.machine(step.machine()).name(),
                                forest.period(step.period()).name(),
                                step.round() + 1,
                                forest.block(step.fromBlock()).name(),
                                forest.block(step.block()).name(),
                                step.move().kind(),
                                step.move().hours(),
                                step.move().cost(),
                                step.workHours(),
                                step.m3())));
    }
}
