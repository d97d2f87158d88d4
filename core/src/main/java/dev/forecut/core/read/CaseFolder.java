package dev.forecut.core.read;

import dev.forecut.core.model.Keyword;
import dev.forecut.core.table.BadInputException;
import dev.forecut.core.table.CsvReader;
import dev.forecut.core.table.Faults;
import dev.forecut.core.table.Spelling;
import dev.forecut.core.table.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files of a case, whatever the letter case of their names. */
final class CaseFolder {
    private final Faults faults;
    private final Map<CaseTable, Path> files = new EnumMap<>(CaseTable.class);
    private final Set<CaseTable> reportedMissing = EnumSet.noneOf(CaseTable.class);
    private final List<String> otherCsvFiles = new ArrayList<>();
    private @Nullable Path settings;

    CaseFolder(Path folder, Faults faults) {
        this.faults = faults;
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    folder.toString(),
                    (Files.exists(folder) ? "this is a file" : "there is no such folder")
                            + ". Name the folder that holds case.yaml and the tables.");
        }
        try (Stream<Path> entries = Files.list(folder)) {
            entries.sorted().forEach(this::sort);
        } catch (IOException unreadable) {
            throw new BadInputException(folder.toString(), "the folder cannot be read. Check its permissions.");
        }
        otherCsvFiles.forEach(this::questionOtherFile);
    }

    private void sort(Path path) {
        String shown = path.getFileName().toString();
        String name = Spelling.canonical(shown);
        if (name.equals("case.yaml")) {
            settings = path;
        } else if (name.equals("tables.xlsx")) {
            faults.error(
                    shown,
                    "this version does not read workbooks. Save each sheet as a CSV file, and move the workbook out of the case.");
        } else if (name.endsWith(".csv") && !name.startsWith(".")) {
            Optional<CaseTable> table = Keyword.parse(CaseTable.class, stem(shown));
            if (table.isEmpty()) {
                otherCsvFiles.add(shown);
            } else if (files.putIfAbsent(table.get(), path) != null) {
                faults.error(shown, "the table " + stem(shown) + " is in the folder twice. Remove one file.");
            }
        }
    }

    /** Ignoring a misspelt table would silently drop its limits. Other sets of targets are at home in a case. */
    private void questionOtherFile(String shown) {
        if (stem(shown).contains("targets")) {
            return;
        }
        List<String> absent = Arrays.stream(CaseTable.values())
                .filter(table -> !has(table))
                .map(Keyword::of)
                .toList();
        Spelling.nearMiss(stem(shown), absent)
                .ifPresentOrElse(
                        meant -> {
                            faults.error(
                                    shown,
                                    "no such table. Did you mean " + meant
                                            + ".csv? Rename the file, or move it out of the case.");
                            reportedMissing.add(
                                    Keyword.parse(CaseTable.class, meant).orElseThrow());
                        },
                        () -> faults.warn(shown, "this is not a table of the case format, so it is ignored."));
    }

    private static String stem(String fileName) {
        return Spelling.canonical(fileName.substring(0, fileName.lastIndexOf('.')));
    }

    Optional<Path> settings() {
        return Optional.ofNullable(settings);
    }

    boolean has(CaseTable table) {
        return files.containsKey(table);
    }

    void require(CaseTable table, String mend) {
        if (!has(table) && reportedMissing.add(table)) {
            faults.error(
                    table.layout().fileName(),
                    "the table is missing. " + mend + " Its header is: "
                            + String.join(",", table.layout().required()));
        }
    }

    Table read(CaseTable table) {
        Path path = files.get(table);
        if (path == null) {
            return reportedMissing.contains(table) ? Table.UNREADABLE : Table.EMPTY;
        }
        return CsvReader.read(path, path.getFileName().toString(), table.layout(), faults);
    }
}
