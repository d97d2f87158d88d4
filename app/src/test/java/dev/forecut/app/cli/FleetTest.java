package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** {@code contracts --fleet}. */
class FleetTest {
    @TempDir
    private Path folder;

    private List<Map<String, String>> fleets(CaseText text) throws IOException {
        Invocation.into(folder.resolve("out"), "contracts", text.writeTo(folder.resolve("case")), "--fleet");
        return Files.readAllLines(folder.resolve("out/fleet.csv")).stream()
                .skip(1)
                .map(line -> line.replace(", ", " ").replace("\"", "").split(",", -1))
                .map(cells -> Map.of("names", cells[1], "net", cells[2], "broken", cells[3]))
                .toList();
    }

    /** Two crews on their own blocks cut all the wood in 300 of their 600 hours. A third adds 300 idle hours. */
    @Test
    void aMachineThatGoesGetsNoStandby() throws IOException {
        CaseText text = HiredWoods.setting(HiredWoods.with("", "A", "B", "B"), "costs: {standby_per_hour: 10}");
        assertThat(fleets(text.file("case.yaml", text.files().get("case.yaml").replace("format: 3", "format: 2"))))
                .extracting(row -> row.get("names").substring(0, 2), row -> row.get("net"))
                .containsExactly(tuple("M1", "114000"), tuple("M1", "117000"));
        assertThat(folder.resolve("out/fleet.html"))
                .content()
                .contains("highest net profit is with 2 machines", "fleet-2/report.html");
        Files.copy(folder.resolve("out/fleet-2/machine_hours.csv"), folder.resolve("case/machine_hours.csv"));
        JsonNode replay = Invocation.into(
                folder.resolve("replay"), "simulate", folder.resolve("case"), "--plan", folder.resolve("out/fleet-2"));
        assertThat(replay.path("profit_mean").asDouble()).isEqualTo(117_000);
    }

    /** M2 is the dearest, and would be the first to go. */
    @Test
    void aPromiseOrASignatureKeepsAMachine() throws IOException {
        String rates = "machine,cost_per_m3|M2,20";
        assertThat(fleets(HiredWoods.with("", "A", "A").table("machine_rates", rates))
                        .get(1))
                .containsEntry("names", "M1");
        assertThat(fleets(HiredWoods.with("contract_cost,hired_until", "A,,", "A,9,P1")
                                .table("machine_rates", rates))
                        .get(1))
                .containsEntry("names", "M2");
        assertThat(fleets(HiredWoods.with("", "A", "A")
                                .table("machine_rates", rates)
                                .table("harvest_limits", "machine,min_m3|M2,100"))
                        .get(1))
                .containsEntry("names", "M2")
                .containsEntry("broken", "0");
    }

    @Test
    void theRulesOfAMachineThatGoesStillHold() throws IOException {
        CaseText text = HiredWoods.with("finishes_start_block", "A,yes", "B,yes")
                .table("volumes", "block,product,volume_m3|A,logs,1000|B,logs,1000")
                .table("harvest_limits", "machine,min_m3|M1,100|M2,200");
        assertThat(fleets(text))
                .extracting(row -> row.get("names"), row -> row.get("broken"))
                .containsExactly(tuple("M1 M2", "0"), tuple("M2", "100"));
        assertThat(Invocation.rows(folder.resolve("out/fleet-1/schedule.csv")))
                .extracting(row -> row.get("machine"))
                .containsOnly("M2");
        assertThat(folder.resolve("out/fleet.html"))
                .content()
                .contains("With fewer than 2 machines, no plan was found that keeps every rule.");
    }

    @Test
    void flagsForGivenTargetsAreRefused() {
        Path company = HiredWoods.with("", "A", "A").writeTo(folder.resolve("case"));
        for (String flag : List.of("--targets", "--min-contract-periods")) {
            Invocation refused =
                    Invocation.of("contracts", company, "--fleet", flag, 2, "--out", folder.resolve("out"));
            assertThat(refused.status()).isEqualTo(2);
            assertThat(refused.err()).contains("--fleet", flag);
        }
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void effortAndSeedCountOnlyWithFleet() {
        Path company = HiredWoods.with("", "A", "A")
                .table("targets", "block,period,volume_m3|A,P1,500")
                .writeTo(folder.resolve("case"));
        for (String flag : List.of("--effort", "--seed")) {
            Invocation run = Invocation.of("contracts", company, flag, 2, "--out", folder.resolve("hire"));
            assertThat(run.status()).isZero();
            assertThat(run.err()).contains("--effort and --seed have no effect");
        }
        Path out = folder.resolve("out");
        Invocation run = Invocation.of("contracts", company, "--fleet", "--effort", 2, "--seed", 7, "--out", out);
        assertThat(run.err()).doesNotContain("no effect");
        assertThat(Invocation.summary(out).path("effort").asDouble()).isEqualTo(2);
        assertThat(Invocation.summary(out).findValue("seed").asInt()).isEqualTo(7);
    }
}
