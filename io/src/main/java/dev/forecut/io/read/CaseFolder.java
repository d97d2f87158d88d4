package dev.forecut.io.read;

import dev.forecut.core.model.Keyword;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Grid;
import dev.forecut.io.table.Layout;
import dev.forecut.io.table.Spelling;
import dev.forecut.io.table.Table;
import dev.forecut.io.table.TableReader;
import dev.forecut.io.table.WorkbookFile;
import dev.forecut.io.yaml.YamlSection;
import java.io.IOException;
import java.io.UncheckedIOException;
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
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the tables of a case among its files and sheets, whatever the letter case or spacing of their names. */
final class CaseFolder {
    private static final String WORKBOOK = "tables.xlsx";
    private static final Set<String> NEARLY_CSV = Set.of("", "txt", "tsv", "tab", "xls", "xlsx", "xlsm", "ods", "dbf");
    private static final Set<String> REMARKS = Set.of("readme", "notes", "about");

    private final Faults faults;
    private final Map<CaseTable, Source> sources = new EnumMap<>(CaseTable.class);
    private final Map<CaseTable, Optional<Grid>> grids = new EnumMap<>(CaseTable.class);
    private final Set<CaseTable> unreadable = EnumSet.noneOf(CaseTable.class);
    private final Set<CaseTable> placeholders = EnumSet.noneOf(CaseTable.class);
    private final List<Stranger> strangers = new ArrayList<>();
    private @Nullable Path settings;
    private @Nullable String workbook;
    private final YamlSection keys;
    private final int format;
    private final GisLayers layers;

    private record Source(String name, Supplier<Optional<Grid>> grid) {}

    /** A file or sheet that is no table, with the ending that it would need to be one. */
    private record Stranger(String place, String stem, String ending, boolean isWorthAWarning) {}

    /** The overrides are laid over its case.yaml. */
    CaseFolder(Path folder, List<YamlSection> overrides, Faults faults) {
        this.faults = faults;
        layers = new GisLayers(folder);
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(
                    folder.toString(),
                    (Files.exists(folder) ? "this is a file" : "there is no such folder")
                            + ". Name the folder that holds case.yaml and the tables.");
        }
        List<Path> paths;
        try (Stream<Path> entries = Files.list(folder)) {
            paths = entries.sorted().toList();
        } catch (IOException | UncheckedIOException failure) {
            throw new BadInputException(folder.toString(), "the folder cannot be read. Check its permissions.");
        }
        // The format says which of the other files are tables.
        paths.stream().filter(CaseFolder::isSettings).forEach(this::sort);
        YamlSection own = SettingsReader.open(Optional.ofNullable(settings), faults);
        keys = own.under(overrides, faults);
        YamlSection stating = keys.has("format") ? keys : own;
        format = stating.has("format") ? stating.requireFormat(CaseTable.LATEST_FORMAT) : CaseTable.LATEST_FORMAT;
        paths.stream().filter(path -> !isSettings(path)).forEach(this::sort);
        strangers.forEach(this::question);
    }

    static boolean isSettings(Path path) {
        return Spelling.fold(path.getFileName().toString()).equals(SettingsReader.FILE);
    }

    private Optional<CaseTable> tableNamed(String stem) {
        return Spelling.keyword(CaseTable.class, stem).filter(table -> table.isOf(format));
    }

    private void sort(Path path) {
        String shown = path.getFileName().toString();
        String name = Spelling.fold(shown);
        // Hidden files, and the locks and backups that editors leave.
        if (name.startsWith(".") || name.startsWith("~$") || name.endsWith("~")) {
            return;
        }
        int dot = shown.contains(".") ? shown.lastIndexOf('.') : shown.length();
        String stem = shown.substring(0, dot).replaceFirst("(?i)\\.(csv|xlsx)$", "");
        String ending = Spelling.key(shown.substring(dot));
        Optional<CaseTable> table = tableNamed(stem).filter(found -> ending.equals("csv"));
        boolean isSettings = isSettings(path);
        if (!isSettings && !name.equals(WORKBOOK) && table.isEmpty()) {
            boolean isOfShapefile = ending.equals("dbf")
                    && Stream.of(".shp", ".SHP").anyMatch(shp -> Files.exists(path.resolveSibling(stem + shp)));
            if (!isOfShapefile && !Files.isDirectory(path) && (ending.equals("csv") || NEARLY_CSV.contains(ending))) {
                strangers.add(new Stranger(shown, stem, ".csv", ending.equals("csv")));
            }
        } else if (!Files.isRegularFile(path)) {
            faults.error(shown, "this is a folder, a broken link or a device. Put the file itself here.");
            table.ifPresent(unreadable::add);
        } else if (table.isPresent()) {
            add(
                    table.get(),
                    new Source(
                            shown,
                            () -> TableReader.grid(path, shown, table.get().layout(format), faults)));
        } else if (isSettings ? settings != null : workbook != null) {
            faults.error(shown, name + " is in the folder twice. Remove one file.");
        } else if (isSettings) {
            settings = path;
        } else {
            workbook = shown;
            WorkbookFile.open(path, shown, faults)
                    .ifPresentOrElse(this::sortSheets, () -> unreadable.addAll(EnumSet.allOf(CaseTable.class)));
        }
    }

    private void sortSheets(WorkbookFile book) {
        for (String sheet : book.sheetNames()) {
            String stem = sheet.replaceFirst("(?i)\\.csv$", "");
            tableNamed(stem)
                    .ifPresentOrElse(
                            table -> add(table, new Source(book.placeOf(sheet), () -> book.read(sheet, faults))),
                            () -> strangers.add(new Stranger(
                                    book.placeOf(sheet), stem, "", !REMARKS.contains(Spelling.key(stem)))));
        }
    }

    private void add(CaseTable table, Source source) {
        Source earlier = sources.putIfAbsent(table, source);
        if (earlier != null) {
            faults.error(
                    source.name(),
                    "the table " + Keyword.of(table) + " is given twice, both here and as " + earlier.name()
                            + ". Remove one.");
        }
    }

    /** Ignoring a misspelt table would silently drop its limits. Other sets of targets, and lists of places, are at home in a case. */
    private void question(Stranger stranger) {
        String words = Spelling.words(stranger.stem());
        if (words.contains("targets") || words.endsWith("places")) {
            return;
        }
        List<String> absent = Arrays.stream(CaseTable.values())
                .filter(table -> table.isOf(format) && !has(table))
                .map(Keyword::of)
                .toList();
        Optional<String> meant = Spelling.nearMiss(words, absent);
        Optional<Integer> later = Spelling.keyword(CaseTable.class, stranger.stem())
                .filter(table -> !table.isOf(format))
                .map(CaseTable::firstFormat);
        if (stranger.isWorthAWarning() && later.isPresent()) {
            faults.warn(
                    stranger.place(),
                    "this table belongs to format " + later.get() + ", so it is ignored. "
                            + Layout.writeFormat(later.get()));
        } else if (meant.isPresent()) {
            faults.error(
                    stranger.place(),
                    "no such table. Did you mean " + meant.get() + stranger.ending()
                            + "? Save it under that name, or move it out of the case.");
            Keyword.parse(CaseTable.class, meant.get()).ifPresent(unreadable::add);
        } else if (workbook == null
                && !stranger.isWorthAWarning()
                && stranger.place().contains(".")
                && Spelling.nearMiss(words, List.of("tables")).isPresent()) {
            faults.error(
                    stranger.place(),
                    "only " + WORKBOOK + " is read as a workbook. Save it as that, or move it out of the case.");
        } else if (stranger.isWorthAWarning()) {
            faults.warn(stranger.place(), "this is not a table of the case format, so it is ignored.");
        }
    }

    /** Those of its case.yaml. */
    YamlSection keys() {
        return keys;
    }

    GisLayers layers() {
        return layers;
    }

    int format() {
        return format;
    }

    boolean has(CaseTable table) {
        return sources.containsKey(table);
    }

    /** Where the table is, or would be. */
    String nameOf(CaseTable table) {
        Source source = sources.get(table);
        if (source != null) {
            return source.name();
        }
        return workbook == null ? table.layout().fileName() : workbook + ", sheet " + Keyword.of(table);
    }

    void require(CaseTable table, String mend) {
        if (!has(table) && unreadable.add(table)) {
            faults.error(
                    nameOf(table),
                    "the table is missing. " + mend + " Its header is: "
                            + String.join(",", table.layout().required()));
        }
    }

    /** The tables read so far whose figures are marked as made up. */
    List<String> placeholders() {
        return placeholders.stream().map(Keyword::of).toList();
    }

    Table read(CaseTable table, CaseNames names, Faults rowFaults, boolean willBeReadAgain) {
        Source source = sources.get(table);
        if (source == null) {
            return unreadable.contains(table) ? Table.UNREADABLE : Table.EMPTY;
        }
        Optional<Grid> grid = willBeReadAgain
                ? grids.computeIfAbsent(table, key -> source.grid().get())
                : source.grid().get();
        grid.filter(Grid::isMarkedAsPlaceholder).ifPresent(marked -> placeholders.add(table));
        return grid.map(cells -> TableReader.read(cells, table.layout(format), names::has, rowFaults))
                .orElse(Table.UNREADABLE);
    }
}
