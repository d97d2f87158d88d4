package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.api.Forecut;
import dev.forecut.api.StudyResult;
import dev.forecut.io.batch.Batch;
import dev.forecut.io.batch.BatchReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a release stored still opens whole, and its commands, flags, files, fields and columns are still offered. */
@ParameterizedClass
@MethodSource("dev.forecut.api.ReleasedApiTest#releases")
class ReleasedFilesTest {
    private final Path release;

    @TempDir
    private Path folder;

    ReleasedFilesTest(Path release) {
        this.release = release;
    }

    @Test
    void everyFlagIsStillOfferedWithEveryChoice() throws IOException {
        for (String line : Files.readAllLines(release.resolve("flags.txt"))) {
            String[] parts = line.split(": ");
            List<String> offered = new ArrayList<>();
            Stream.of(Invocation.of(parts[0], "--help").out().split("[\\s,]+"))
                    .forEach(word -> offered.addAll(choices(word)));
            assertThat(offered)
                    .as(parts[0])
                    .containsAll(Stream.of(parts[1].split(" "))
                            .flatMap(flag -> choices(flag).stream())
                            .toList());
        }
    }

    /** {@code --process=full|paper} offers {@code --process=full} and {@code --process=paper}. */
    private static List<String> choices(String flag) {
        int values = flag.indexOf('=') + 1;
        return Stream.of(flag.substring(values).split("\\|"))
                .map(value -> flag.substring(0, values) + value)
                .toList();
    }

    /** The commands that wrote the release's folders, by folder. */
    private Map<String, String> commands() throws IOException {
        Map<String, String> commands = new LinkedHashMap<>();
        for (String line : Files.readAllLines(release.resolve("commands.txt"))) {
            String[] parts = line.split(": ");
            commands.put(parts[0], parts[1]);
        }
        return commands;
    }

    /** Each goes into a copy of the folder that the release wrote, as it does for a user who upgrades. */
    @Test
    void everyCommandStillWritesEveryFileFieldAndColumn() throws IOException {
        for (Map.Entry<String, String> command : commands().entrySet()) {
            Path stored = release.resolve(command.getKey());
            Path out = folder.resolve(command.getKey());
            for (Path file : files(stored)) {
                Files.createDirectories(out.resolve(file).getParent());
                Files.copy(stored.resolve(file), out.resolve(file));
            }
            Invocation.into(out, arguments(command.getValue()));
            assertThat(written(out)).as(command.getValue()).containsAll(written(stored));
            assertThat(files(out)).noneMatch(file -> file.toString().contains(".edited-"));
            for (Path file : files(stored)) {
                assertOffers(out.resolve(file), stored.resolve(file));
            }
        }
    }

    /** A word after the command that names a stored file is that file. */
    private Object[] arguments(String command) {
        String[] words = command.split(" ");
        return Stream.concat(
                        Stream.of(words[0]),
                        Stream.of(words)
                                .skip(1)
                                .map(word -> Files.exists(release.resolve(word)) ? release.resolve(word) : word))
                .toArray();
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.filter(Files::isRegularFile).map(root::relativize).toList();
        }
    }

    private static List<String> written(Path results) throws IOException {
        return Files.readAllLines(results.resolve(".forecut-files")).stream()
                .map(line -> line.split(" ")[0])
                .toList();
    }

    private static void assertOffers(Path today, Path stored) throws IOException {
        String name = stored.getFileName().toString();
        if (name.endsWith(".csv")) {
            assertThat(header(today)).as(today.toString()).startsWith(header(stored));
        } else if (name.endsWith(".json")) {
            assertFields(Invocation.summary(today.getParent()), Invocation.summary(stored.getParent()), today + ": ");
        } else if (name.endsWith(".geojson")) {
            assertFields(firstFeature(today), firstFeature(stored), today + ": ");
        } else if (name.endsWith(".ics")) {
            assertThat(calendarProperties(today)).as(today.toString()).containsAll(calendarProperties(stored));
        } else if (name.endsWith(".xlsx")) {
            Map<String, String[]> sheets = headers(today);
            headers(stored)
                    .forEach((sheet, columns) ->
                            assertThat(sheets.get(sheet)).as(sheet).startsWith(columns));
        }
    }

    private static JsonNode firstFeature(Path layer) {
        return JsonMapper.shared().readTree(layer).at("/features/0");
    }

    /** Their names. A line that starts with a space goes on with the one before it. */
    private static List<String> calendarProperties(Path calendar) throws IOException {
        return Files.readAllLines(calendar).stream()
                .filter(line -> !line.startsWith(" "))
                .map(line -> line.split("[:;]")[0])
                .toList();
    }

    private static String[] header(Path table) throws IOException {
        return Files.readAllLines(table).get(0).split(",");
    }

    private static Map<String, String[]> headers(Path workbook) throws IOException {
        Map<String, String[]> headers = new LinkedHashMap<>();
        try (ReadableWorkbook book = new ReadableWorkbook(workbook.toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                headers.put(
                        sheet.getName(),
                        sheet.read().get(0).stream().map(Cell::asString).toArray(String[]::new));
            }
        }
        return headers;
    }

    private static void assertFields(JsonNode today, JsonNode stored, String place) {
        stored.properties().forEach(field -> {
            assertThat(today.has(field.getKey())).as(place + field.getKey()).isTrue();
            if (!field.getValue().isNull()) {
                assertThat(today.get(field.getKey()).getNodeType())
                        .as(place + field.getKey())
                        .isEqualTo(field.getValue().getNodeType());
            }
            // Which parameters get a margin is a result, not a form.
            if (!field.getKey().equals("margins")) {
                assertFields(today.get(field.getKey()), field.getValue(), place + field.getKey() + ".");
            }
        });
    }

    @Test
    void bothFormsOfTheCaseGiveTheSameDrawsAndTheSameOptimum() {
        for (String form : List.of("case", "workbook-case")) {
            assertThat(Forecut.readCase(release.resolve(form)).warnings()).isEmpty();
            Path draws = folder.resolve(form + "-draws");
            Invocation.into(draws, "scenarios", release.resolve(form), "--count", 1, "--seed", 3);
            assertThat(draws.resolve("scenarios.csv"))
                    .hasSameTextualContentAs(release.resolve("scenarios/scenarios.csv"));
            assertThat(Invocation.into(folder.resolve(form), "plan", release.resolve(form), "--gap", 0)
                            .get("profit")
                            .asDouble())
                    .isCloseTo(
                            Invocation.summary(release.resolve("plan"))
                                    .at("/feedback/profit_before")
                                    .asDouble(),
                            within(0.01));
        }
    }

    @Test
    void everyStoredPlanReplaysToTheSameOutcomes() throws IOException {
        assertThat(assertSameNumbers("simulate", "outcomes.csv")).isPositive();
    }

    @Test
    void theStoredStudyRanksAsItDid() throws IOException {
        assertThat(assertSameNumbers("rank", "ranking.csv")).isPositive();
    }

    @Test
    void theStoredLayersGiveTheSamePlacesAndDistances() throws IOException {
        int uses = assertSameNumbers("distances", "places.csv", "distances.csv");
        assertThat(uses > 0).isEqualTo(Files.exists(release.resolve("gis-case")));
    }

    /** Repeats each stored use of a command, compares every stored cell of its tables, and gives the number of uses. */
    private int assertSameNumbers(String name, String... tables) throws IOException {
        Map<String, String> uses = commands();
        uses.values().removeIf(command -> !command.startsWith(name + " "));
        for (Map.Entry<String, String> use : uses.entrySet()) {
            Path out = folder.resolve(use.getKey());
            Invocation.into(out, arguments(use.getValue()));
            for (String table : tables) {
                List<Map<String, String>> stored =
                        Invocation.rows(release.resolve(use.getKey()).resolve(table));
                List<Map<String, String>> today = Invocation.rows(out.resolve(table));
                assertThat(today).as(use.getValue()).isNotEmpty().hasSameSizeAs(stored);
                for (int row = 0; row < stored.size(); row++) {
                    Map<String, String> cells = today.get(row);
                    stored.get(row)
                            .forEach((column, cell) ->
                                    assertSameCell(use.getValue() + ", " + column, cells.get(column), cell));
                }
            }
        }
        return uses.size();
    }

    /** Amounts are written with nine decimals, and the last of them depends on the order in which a replay adds them up. */
    private static void assertSameCell(String place, String today, String stored) {
        if (stored.matches("-?\\d+\\.\\d+")) {
            assertThat(Double.parseDouble(today)).as(place).isCloseTo(Double.parseDouble(stored), within(1e-8));
        } else {
            assertThat(today).as(place).isEqualTo(stored);
        }
    }

    @Test
    void theStoredStudyOpensWithEveryPlanCriterionAndTarget() throws IOException {
        Path study = release.resolve("study");
        StudyResult read = Forecut.readStudy(study);
        List<Map<String, String>> rows = Invocation.rows(study.resolve("criteria.csv"));
        assertThat(read.plans()).hasSameSizeAs(rows);
        for (StudyResult.PlanResult plan : read.plans()) {
            Map<String, String> row = rows.get(read.plans().indexOf(plan));
            assertThat(plan.name()).isEqualTo(row.get("plan"));
            assertThat(plan.verdict().name()).isEqualToIgnoringCase(row.get("verdict"));
            assertThat(plan.criteria())
                    .hasSizeGreaterThanOrEqualTo(16)
                    .allSatisfy((name, value) -> assertThat(value).isEqualTo(Double.parseDouble(row.get(name))));
            assertThat(plan.targets())
                    .map(target -> target.volumeM3())
                    .isEqualTo(Invocation.rows(study.resolve("plans/" + plan.name() + "/targets.csv")).stream()
                            .map(target -> Double.valueOf(target.get("volume_m3")))
                            .toList());
        }
        JsonNode summary = Invocation.summary(study);
        assertThat(read.recommended().orElseThrow().name())
                .isEqualTo(summary.get("recommended").asString());
        assertThat(read.gain().orElseThrow().mean())
                .isEqualTo(summary.at("/gain/mean").asDouble());
    }

    @Test
    void theBatchFileGivesTheSameVariants() throws IOException {
        Batch batch = BatchReader.read(release.resolve("what-if.yaml"));
        assertThat(batch.warnings()).isEmpty();
        assertThat(batch.variants())
                .map(variant -> List.of(variant.name(), variant.folder(), variant.changes()))
                .isEqualTo(Invocation.rows(release.resolve("batch/batch.csv")).stream()
                        .map(row -> List.of(row.get("variant"), row.get("folder"), row.get("changes")))
                        .toList());
    }
}
