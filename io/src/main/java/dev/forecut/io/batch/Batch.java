package dev.forecut.io.batch;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.table.Fault;
import java.util.List;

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
     */
    public record Variant(String name, String folder, String changes, ForestCase forest) {}
}
