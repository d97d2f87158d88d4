package dev.forecut.io.files;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Schedule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a schedule as a table, and its moves for a GIS where positions are in degrees. */
public final class ScheduleWriter {
    private ScheduleWriter() {}

    public static List<String> fileNames(ForestCase forest) {
        return MapWriter.isInDegrees(forest)
                ? List.of(ResultTable.SCHEDULE.file(), MapWriter.MOVES)
                : List.of(ResultTable.SCHEDULE.file());
    }

    /** The text of each file, by name. */
    public static Map<String, String> tables(ForestCase forest, Schedule schedule) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(ResultTable.SCHEDULE.file(), ResultTable.SCHEDULE.csv(forest, schedule.steps()));
        if (MapWriter.isInDegrees(forest)) {
            files.put(MapWriter.MOVES, MapWriter.moves(forest, schedule));
        }
        return files;
    }
}
