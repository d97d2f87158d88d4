package dev.forecut.io.batch;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.table.Fault;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A batch file without faults.
 *
 * @param variants the base, and then the others in the file's order
 */
public record Batch(String name, List<Variant> variants, List<Fault> warnings) {
    public static final String BASE = "base";

    public Batch {
        variants = List.copyOf(variants);
        warnings = List.copyOf(warnings);
    }

    /**
     * One study of the batch.
     *
     * @param folder a name for its results that is safe and unique on any file system
     * @param changes what sets it apart from the base, in one line
     * @param addedMarkets how many rows it adds at the end of the table {@code markets}
     */
    public record Variant(String name, String folder, String changes, ForestCase forest, int addedMarkets) {}

    /** With the case of every variant changed alike. */
    public Batch with(UnaryOperator<ForestCase> change) {
        return new Batch(
                name,
                variants.stream()
                        .map(old -> new Variant(
                                old.name, old.folder, old.changes, change.apply(old.forest), old.addedMarkets))
                        .toList(),
                warnings);
    }
}
