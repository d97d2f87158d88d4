package dev.forecut.io.batch;

import dev.forecut.core.model.Keyword;
import dev.forecut.io.read.CaseChanges;
import dev.forecut.io.read.CaseTable;
import dev.forecut.io.table.Spelling;
import dev.forecut.io.yaml.YamlSection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The changes that one entry of a batch file states: a variant of its list, or an option of its grid. */
record Changes(
        YamlSection settings,
        Map<CaseTable, CaseChanges.Replacement> files,
        List<Drop> drops,
        List<Scale> scales,
        List<Add> adds) {
    private static final List<String> SHARED_KEYS = List.of("seed", "simulations");
    private static final String SAME_SCENARIOS =
            "all variants meet the same scenarios, so none may set study.seed or study.simulations. Set it under the batch's own \"settings\".";

    /** Asks {@code entry} for every key but the name, and refuses the unknown ones. */
    static Changes read(YamlSection entry, Path batchFile) {
        YamlSection settings = entry.section("settings");
        refuseOtherScenarios(settings);
        Changes changes = new Changes(
                settings,
                files(entry.section("tables"), batchFile),
                entry.oneOrMore("drop").stream()
                        .map(Drop::read)
                        .flatMap(Optional::stream)
                        .toList(),
                entry.oneOrMore("scale").stream()
                        .map(Scale::read)
                        .flatMap(Optional::stream)
                        .toList(),
                entry.oneOrMore("add").stream()
                        .map(Add::read)
                        .flatMap(Optional::stream)
                        .toList());
        entry.refuseOtherKeys();
        return changes;
    }

    private static void refuseOtherScenarios(YamlSection settings) {
        Map<String, String> leaves = settings.leaves();
        if (leaves.containsKey("study") && !settings.has("study")) {
            settings.error("study", SAME_SCENARIOS);
        }
        SHARED_KEYS.stream()
                .filter(key -> leaves.containsKey("study." + key))
                .forEach(key -> settings.section("study").error(key, SAME_SCENARIOS));
    }

    private static Map<CaseTable, CaseChanges.Replacement> files(YamlSection tables, Path batchFile) {
        Map<CaseTable, CaseChanges.Replacement> files = new EnumMap<>(CaseTable.class);
        for (String key : tables.keys()) {
            Optional<CaseTable> table = Spelling.keyword(CaseTable.class, key);
            if (table.isEmpty()) {
                tables.error(key, "there is no such table. " + Spelling.suggest(key, Keyword.all(CaseTable.class)));
            }
            Optional<Path> path = path(tables, key, "the file to read instead", batchFile);
            if (table.isPresent() && isUsed(table.get(), tables, key) && path.isPresent()) {
                String shown = tables.text(key).orElse(key);
                if (Files.isRegularFile(path.get())) {
                    files.put(table.get(), new CaseChanges.Replacement(path.get(), shown));
                } else {
                    tables.error(key, "there is no file " + shown + ". Write its path from the batch file's folder.");
                }
            }
        }
        return files;
    }

    /** A path from the batch file's folder. A backslash separates folders on every system. */
    static Optional<Path> path(YamlSection keys, String key, String wanted, Path batchFile) {
        try {
            return keys.required(key, wanted).map(text -> batchFile.resolveSibling(text.replace('\\', '/')));
        } catch (InvalidPathException invalid) {
            keys.error(key, "this system cannot use this path (" + invalid.getReason() + "). Rename the file.");
            return Optional.empty();
        }
    }

    static Optional<CaseTable> table(YamlSection keys) {
        return keys.keyword("table", CaseTable.class).filter(table -> isUsed(table, keys, "table"));
    }

    private static boolean isUsed(CaseTable table, YamlSection keys, String key) {
        if (table == CaseTable.TARGETS) {
            keys.error(key, "a study makes its own targets, so this would change nothing. Remove it.");
        }
        return table != CaseTable.TARGETS;
    }

    boolean isEmpty() {
        return words().findAny().isEmpty();
    }

    Stream<String> words() {
        return Stream.of(
                        settings.leaves().entrySet().stream().map(leaf -> leaf.getKey() + " = " + leaf.getValue()),
                        files.entrySet().stream()
                                .map(file -> Keyword.of(file.getKey()) + " from "
                                        + file.getValue().shownName()),
                        drops.stream().map(Drop::words),
                        scales.stream().map(Scale::words),
                        adds.stream().map(Add::words))
                .flatMap(Function.identity());
    }

    /** The settings and tables that these changes replace, which no other axis of a grid may replace too. */
    Stream<String> replaced() {
        return Stream.concat(
                settings.leaves().keySet().stream(),
                files.keySet().stream().map(table -> "the table " + Keyword.of(table)));
    }
}
