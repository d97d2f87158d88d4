package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.app.starter.DraftCase;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseTable;
import dev.forecut.io.read.CaseUse;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitTest {
    @TempDir
    private Path folder;

    @Test
    void bothFormsAreOneCaseWithoutWarnings() {
        assertThat(Invocation.of("init", folder.resolve("csv")).status()).isZero();
        assertThat(Invocation.of("init", folder.resolve("book"), "--xlsx").status())
                .isZero();
        assertThat(folder.resolve("book").toFile().list()).containsExactlyInAnyOrder("case.yaml", "tables.xlsx");
        CaseReading reading = CaseReader.read(folder.resolve("book"), CaseUse.CHECK);
        assertThat(reading).isEqualTo(CaseReader.read(folder.resolve("csv"), CaseUse.CHECK));
        assertThat(reading.warnings()).isEmpty();
    }

    @Test
    void theCaseShowsEveryRuleAndItsPlanKeepsThem() throws IOException {
        Invocation.of("init", folder);
        assertThat(Files.readString(folder.resolve("case.yaml")))
                .contains(
                        "format: 3",
                        "zone:",
                        "finish_started_blocks:",
                        "unbroken_visits:",
                        "standby_per_hour:",
                        " correlation:");
        assertThat(Invocation.of("check", folder).out())
                .contains(
                        "  5 blocks,",
                        "2 machines in 1 system,",
                        "Crews: 1 base, 2 with a home, 1 with a limit on the distance from home, 1 starting at a base or a mill, 2 with own rates, 1 for hire, 1 already signed, 1 with own working days, 2 rows of time off, times in America/Vancouver",
                        "Rules: 1 deadline, 1 expiring permit, 1 machine finishing a start block, 3 harvest limits, 2 mill calendar rows, 1 mill with days of stock, 3 haul rates, 2 roads, 1 ban, started blocks are finished, visits are unbroken, idle hours are paid");
        assertThat(brokenM3(folder)).isZero();
    }

    @Test
    void theManualsPermitCaseKeepsItsRules() {
        assertThat(brokenM3(CaseText.ROOT.resolve("configs/permit"))).isZero();
    }

    private static double brokenM3(Path folder) {
        CaseReading reading = CaseReader.read(folder, CaseUse.CHECK);
        assertThat(reading.warnings()).isEmpty();
        Conditions conditions = ScenarioGenerator.expected(reading.forest());
        return RuleAudit.brokenM3(
                conditions,
                new TacticalPlanner(new HighsSolver())
                        .plan(conditions, TacticalMethod.AUTO, Limits.NONE.withGap(0.1))
                        .plan());
    }

    @Test
    void theGuideExplainsEveryColumn() throws IOException {
        Invocation.of("init", folder);
        String guide = Files.readString(folder.resolve(DraftCase.GUIDE));
        for (CaseTable table : EnumSet.complementOf(EnumSet.of(CaseTable.TARGETS))) {
            String section = guide.substring(guide.indexOf("\n" + table.layout().name() + ": "))
                    .split("\n\n")[0];
            assertThat(table.layout().columns())
                    .allSatisfy(column -> assertThat(section).containsPattern("\n  (\\w+, )?" + column + "\\b"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"case.yaml", "Readme.txt", "blocks.csv", "tables.xlsx"})
    void nothingIsOverwrittenOrMixed(String name) throws IOException {
        Path own = Files.writeString(folder.resolve(name), "mine");
        assertThat(Stream.of(folder, own, own.resolve("below"))).allSatisfy(path -> {
            Invocation run = Invocation.of("init", path);
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.err()).contains(name);
        });
        assertThat(folder.toFile().list()).containsExactly(name);
        assertThat(own).hasContent("mine");
    }

    @Test
    @Tag("slow")
    void theCaseRunsToTheSameFilesInEveryLocale() throws IOException {
        Path book = folder.resolve("my case (copy)");
        Invocation.of("init", book, "--xlsx");
        List<Map<Path, String>> results = new ArrayList<>();
        Locale usual = Locale.getDefault();
        try {
            for (String language : List.of("en-CA", "fr-FR", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                Path out = folder.resolve(language);
                assertThat(Invocation.into(out, "run", book, "--candidates", 1, "--simulations", 5)
                                .get("recommended")
                                .isString())
                        .isTrue();
                results.add(csvFiles(out));
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(results.get(0))
                .containsKey(Path.of("criteria.csv"))
                .isEqualTo(results.get(1))
                .isEqualTo(results.get(2));
    }

    private static Map<Path, String> csvFiles(Path out) throws IOException {
        Map<Path, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                texts.put(out.relativize(file), Files.readString(file));
            }
        }
        return texts;
    }
}
