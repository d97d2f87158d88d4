package dev.forecut.app.results;

import dev.forecut.evaluation.CriteriaTable;
import dev.forecut.io.files.ResultTable;
import dev.forecut.io.read.CaseTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files and earlier plans that a result is made from. Writing the result must not destroy them. The case's folder is not listed,
 * because results may be written into it, for example to keep its distances there.
 *
 * @param previous the plan folder or study that a new plan stays near, or null
 */
public record Inputs(List<Path> paths, @Nullable Path previous) {
    public static final Inputs NONE = new Inputs(List.of(), null);

    /** A plan folder is known by the first, a study by the second, and a study's contracts by the third. */
    private static final List<String> PLAN_TABLES =
            List.of(CaseTable.TARGETS.layout().fileName(), CriteriaTable.FILE, ResultTable.SCHEDULE.file());

    public Inputs with(@Nullable Path path) {
        return new Inputs(Stream.concat(paths.stream(), Stream.ofNullable(path)).toList(), previous);
    }

    public Inputs withPrevious(@Nullable Path folder) {
        return new Inputs(paths, folder);
    }

    /** Whether this file is one of them, by whatever path it was named. */
    boolean include(Path file) {
        return !paths.isEmpty() && paths.stream().map(Inputs::real).anyMatch(real(file)::equals);
    }

    /**
     * Refuses results that would replace or remove an earlier plan. A single file can be kept under another name instead.
     *
     * @param names of the files in the folder that may be written or removed
     */
    void requireSafeFrom(Path folder, Collection<String> names) {
        Set<Path> results =
                names.stream().map(name -> real(folder.resolve(name))).collect(Collectors.toSet());
        for (Path input : with(previous).paths) {
            if (PLAN_TABLES.stream()
                    .map(input::resolve)
                    .anyMatch(table -> Files.exists(table) && results.contains(real(table)))) {
                throw ResultFolder.refusal(
                        input, "the new results would replace this earlier plan, which they are made from.");
            }
        }
    }

    /** With every link followed, so that two ways to write one path are equal. The file need not exist. */
    private static Path real(Path path) {
        Path whole = path.toAbsolutePath();
        try {
            return whole.toRealPath();
        } catch (IOException missing) {
            Path above = whole.getParent();
            return above == null ? whole : real(above).resolve(whole.getFileName());
        }
    }
}
