package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class RankTest {
    /** A study's table as version 0.1.0 wrote it, without weights in its summary. */
    private static final String FIRST_RELEASE = """
            plan,profit_mean,profit_se,profit_sd,profit_cvar10,regret_max,fill_rate,wood_age_days,written_off_m3,stock_mean_m3,verdict,shortfall_m3,move_cost,moves,lowbed_hours,\
            net_profit_mean,non_dominated,tactical_profit,tactical_gap,tactical_status,cut_short_by_clock
            expected,100,1,5,90,8,1,0,0,0,feasible,0,10,2,3,90,true,100,0,optimal,false
            scenario-01,120,1,5,95,0,1,0,0,0,infeasible,60,10,2,3,110,true,125,,time_limit,true
            scenario-02,99,1,5,91,9,1,0,0,0,feasible,0,4,1,1,95,true,104,0.001,optimal,false
            """;

    @TempDir
    private Path folder;

    private List<String> rank(Object... args) throws IOException {
        Invocation.into(
                folder.resolve("out"),
                Stream.concat(Stream.of("rank"), Stream.of(args)).toArray());
        return Invocation.rows(folder.resolve("out/ranking.csv")).stream()
                .map(row -> row.get("rank") + " " + row.get("alternative"))
                .toList();
    }

    @Test
    void ranksAnyTableAsItWasSaved() throws IOException {
        Path table = Files.writeString(
                folder.resolve("bids.csv"),
                "Bid;Unit price: CAD;Quality;notes\n007;1 250,5;80%;ok\n'=A1;990;60%;\n7;1 250,5;70%;late\n");
        assertThat(rank(
                        table,
                        "--method",
                        "topsis",
                        "--criterion",
                        "unit price: cad:min:9",
                        "--criterion",
                        "Quality:max:1"))
                .containsExactly("1 '=A1", "2 007", "3 7");
        assertThat(rank(table)).containsExactly("1 007", "2 7", "3 '=A1");
    }

    @Test
    void ranksAStudyOfTheFirstRelease() throws IOException {
        Files.writeString(folder.resolve("criteria.csv"), FIRST_RELEASE);
        Files.writeString(
                folder.resolve("summary.json"),
                "{\"format\": 1, \"command\": \"run\", \"version\": \"0.1.0\", \"recommended\": \"scenario-02\"}");
        assertThat(rank(folder)).containsExactly("1 scenario-02", "2 expected", "3 scenario-01");
        assertThat(rank(folder, "--criterion", "profit_mean:max:1"))
                .containsExactly("1 expected", "2 scenario-02", "3 scenario-01");
        assertThat(rank(folder, "--method", "smaa")).containsExactly("1 scenario-02", "2 expected", "3 scenario-01");
    }

    @Test
    void repeatsAStudysRankingUnderItsOwnWeights() throws IOException {
        Path study = folder.resolve("study");
        Path woods = CaseText.company()
                .yaml(
                        "uncertainty: [{parameter: standing_volume, distribution: normal, cv: 0.3}]",
                        "weights: {profit_sd: 3, profit_mean: 1}")
                .writeTo(folder.resolve("case"));
        JsonNode summary =
                Invocation.into(study, "run", woods, "--candidates", 3, "--simulations", 20, "--process", "paper");
        assertThat(rank(study).get(0))
                .isEqualTo("1 " + summary.get("recommended").asString());
        assertThat(folder.resolve("out/ranking.csv")).hasSameBinaryContentAs(study.resolve("ranking.csv"));
        assertThat(rank(study, "--criterion", "net_profit_mean:max:1").get(0))
                .doesNotEndWith(summary.get("recommended").asString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a,cost|A,1|B,2; cosst:min:1; Did you mean \"cost\"",
                "a,cost|A,1|B,2; cost:low:1; NAME:max:WEIGHT",
                "a,cost|A,1|B,2; cost:min:-1; 0 or more",
                "a,cost|A,1|B,2; cost:min:0; every weight is 0",
                "a,cost,size|A,1,1|B,,1; cost:min:1; row 3, column cost",
                "a,cost|A,1|A,2; cost:min:1; row 2 has this name too",
                "a,cost; cost:min:1; nothing to rank"
            })
    void refusesWhatCannotBeRanked(String table, String criterion, String words) throws IOException {
        Invocation run = Invocation.of(
                "rank",
                Files.writeString(folder.resolve("t.csv"), table.replace('|', '\n')),
                "--criterion",
                criterion,
                "--out",
                folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
