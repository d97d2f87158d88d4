package dev.forecut.io.files;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.io.table.CsvWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes whom to hire, and the schedule that proves it enough. */
public final class HiringWriter {

    private static final String HOURS = "machine_hours.csv";

    private HiringWriter() {}

    public static List<String> fileNames(ForestCase forest) {
        return Stream.concat(Stream.of(ResultTable.CONTRACTS.file(), HOURS), ScheduleWriter.fileNames(forest).stream())
                .toList();
    }

    /** Without workable contracts there is no table of hours, since it would leave the case with no machine. */
    public static Map<String, String> tables(ForestCase forest, Hiring hiring) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(ResultTable.CONTRACTS.file(), ResultTable.CONTRACTS.csv(forest, hiring.contracts()));
        if (hiring.verdict() == Verdict.FEASIBLE) {
            files.put(HOURS, hours(Hiring.apply(forest, hiring.contracts())));
        }
        files.putAll(ScheduleWriter.tables(forest, hiring.anticipation().schedule()));
        return files;
    }

    private static String hours(ForestCase hired) {
        List<List<?>> rows = new ArrayList<>();
        for (Machine machine : hired.machines()) {
            for (int period = 0; period < hired.periods().size(); period++) {
                rows.add(List.of(
                        machine.name(),
                        hired.period(period).name(),
                        machine.hours().get(period)));
            }
        }
        return CsvWriter.write(List.of("machine", "period", "hours"), rows.stream());
    }
}
