package dev.forecut.io.files;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.TargetChange;
import dev.forecut.io.table.CsvWriter;
import java.util.List;

/** Writes {@code feedback.csv}: the targets that feedback changed. */
public final class MendingWriter {
    public static final String FILE = "feedback.csv";

    private MendingWriter() {}

    public static String table(ForestCase forest, List<TargetChange> changes) {
        return CsvWriter.write(
                List.of("block", "period", "system", "before_m3", "after_m3"),
                changes.stream()
                        .map(change -> List.of(
                                forest.block(change.block()).name(),
                                forest.period(change.period()).name(),
                                forest.systems().get(change.system()),
                                change.beforeM3(),
                                change.afterM3())));
    }
}
