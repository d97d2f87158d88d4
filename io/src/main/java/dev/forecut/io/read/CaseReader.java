package dev.forecut.io.read;

import dev.forecut.io.table.Faults;
import dev.forecut.io.table.TableReader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a case folder, and checks it for the use that it is wanted for. */
public final class CaseReader {
    private CaseReader() {}

    public static CaseReading read(Path path, CaseUse use) {
        return read(path, use, null);
    }

    /**
     * Reads the case, with targets from another file in place of its own if one is given.
     *
     * @throws BadInputException with every fault found
     */
    public static CaseReading read(Path path, CaseUse use, @Nullable Path targetsFile) {
        Faults faults = new Faults();
        CaseFolder folder = new CaseFolder(path, List.of(), faults);
        boolean planning = use == CaseUse.PLAN
                || use == CaseUse.STUDY
                || (use == CaseUse.CHECK
                        && CaseTable.NEEDED_FOR_PLANNING.stream().anyMatch(folder::has));
        requireTables(folder, planning);
        if (use == CaseUse.ANTICIPATE && targetsFile == null) {
            folder.require(CaseTable.TARGETS, "Add it, or name a file with --targets.");
        }
        CaseAssembly assembly = new CaseAssembly(
                new FolderTables(folder, faults, false), folder.keys(), folder.layers(), folderName(path), faults);
        GivenTargets targets = assembly.targets(
                targetsFile == null
                        ? folder.read(CaseTable.TARGETS, assembly.names(), faults, false)
                        : TableReader.read(
                                targetsFile,
                                targetsFile.toString(),
                                TargetsReader.layoutOf(targetsFile, folder.format()),
                                assembly.names()::has,
                                faults),
                targetsFile);
        assembly.check(
                planning,
                planning && use != CaseUse.PLAN,
                use == CaseUse.ANTICIPATE || use == CaseUse.CHECK ? targets.possible(assembly.forest()) : List.of());
        faults.throwIfAny();
        return new CaseReading(
                assembly.forest(),
                targets,
                CaseTable.NEEDED_FOR_PLANNING.stream().allMatch(folder::has),
                faults.warnings(),
                assembly.terms());
    }

    static void requireTables(CaseFolder folder, boolean planning) {
        CaseTable.ALWAYS_NEEDED.forEach(table -> folder.require(table, "Every case needs it."));
        if (planning) {
            CaseTable.NEEDED_FOR_PLANNING.forEach(table -> folder.require(table, "Planning needs it."));
        }
    }

    /** The name of the folder itself, also when it is given as {@code .}. */
    public static String folderName(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return name == null ? "case" : name.toString();
    }

    /** A file's name without its extension. */
    public static String fileStem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=[^.])\\.[^.]*$", "");
    }
}
