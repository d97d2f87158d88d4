package dev.forecut.io.files;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a schedule as a table and as a sequence, and its moves for a GIS where positions are in degrees. */
public final class ScheduleWriter {
    private ScheduleWriter() {}

    public static List<String> fileNames(ForestCase forest) {
        return MapWriter.isInDegrees(forest)
                ? List.of(ResultTable.SCHEDULE.file(), ResultTable.SEQUENCE.file(), MapWriter.MOVES)
                : List.of(ResultTable.SCHEDULE.file(), ResultTable.SEQUENCE.file());
    }

    /** The text of each file, by name. */
    public static Map<String, String> tables(ForestCase forest, Schedule schedule) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(ResultTable.SCHEDULE.file(), ResultTable.SCHEDULE.csv(forest, schedule.steps()));
        Sequence sequence = Sequence.of(new Operations(new Conditions(forest, Scenario.expected(forest))), schedule);
        files.put(ResultTable.SEQUENCE.file(), ResultTable.SEQUENCE.csv(forest, sequence.rows()));
        if (MapWriter.isInDegrees(forest)) {
            files.put(MapWriter.MOVES, MapWriter.moves(forest, schedule));
        }
        return files;
    }
}
