package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    @TempDir
    private Path folder;

    private Path company() {
        return CaseText.company().writeTo(folder.resolve("case"));
    }

    private void assertRefused(Invocation run, String... words) {
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(words).doesNotContain("\tat ");
        assertThat(run.out()).isEmpty();
    }

    @Test
    void badInputListsEveryFaultAndWritesNothing() {
        Path bad = CaseText.company()
                .table("periods", "period,days|P1,x")
                .yaml("rule: 1")
                .writeTo(folder.resolve("case"));
        assertRefused(
                Invocation.of("run", bad, "--out", folder.resolve("out")),
                "periods.csv, row 2, column days",
                "case.yaml, line 2",
                "2 faults");
        assertThat(folder.resolve("out")).doesNotExist();
        assertThat(Invocation.of("check", bad, "--debug").err()).contains("\tat ");
    }

    @ParameterizedTest
    @CsvSource({
        "run --simulations 0, --simulations",
        "run --candidates -1, --candidates",
        "run --threads 0, --threads",
        "run --min-contract-periods 3, from 1 to 2",
        "contracts, --targets",
        "plan --gap NaN, --gap",
        "plan --time-limit -1, --time-limit",
        "plan --method fast, --method",
        "scenarios --count 0, --count",
        "scenarios, --count",
        "anticipate, --targets",
        "anticipate --iterations 3, --bound",
        "anticipate --targets none.csv, no such file",
        "simulate --plan nowhere, not a plan folder",
        "plan --solver gurobi, gurobi.jar was not found"
    })
    void badUsageNamesTheFlag(String line, String words) {
        assertRefused(
                Invocation.of(
                        Stream.concat(Stream.of(line.split(" ")), Stream.of(company(), "--out", folder.resolve("out")))
                                .toArray()),
                words);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void noCommandOrCaseIsBadUsage() {
        assertRefused(Invocation.of(), "Commands:");
        assertRefused(Invocation.of("check", folder.resolve("none")), "no such folder");
    }

    @Test
    void aFolderWithAnotherCommandsResultsIsRefused() {
        Invocation.into(folder.resolve("out"), "plan", company());
        assertRefused(
                Invocation.of("scenarios", company(), "--count", 1, "--out", folder.resolve("out")),
                "holds the results of \"plan\"");
    }

    @Test
    void aUsersFileIsNeverOverwritten() {
        Path own = CaseText.company().table("stocks", "site,product,volume_m3").writeTo(folder.resolve("case"));
        assertRefused(Invocation.of("plan", own, "--out", own), "stocks.csv", "--out");
        assertRefused(Invocation.of("plan", own, "--out", own.resolve("case.yaml")), "not a folder");
        assertThat(own.resolve("stocks.csv")).hasContent("site,product,volume_m3");
    }

    @Test
    void aResultThatWasEditedIsKept() throws IOException {
        Path out = folder.resolve("out");
        Invocation.into(out, "plan", company(), "--anticipate");
        Files.writeString(out.resolve("targets.csv"), "mine");
        Files.writeString(out.resolve("schedule.csv"), "mine too");
        assertThat(Invocation.of("plan", company(), "--out", out).err())
                .contains("targets.edited-1.csv", "schedule.edited-1.csv");
        assertThat(Invocation.of("plan", company(), "--out", out).err()).doesNotContain("edited");
        assertThat(out.resolve("targets.edited-1.csv")).hasContent("mine");
        assertThat(out.resolve("schedule.edited-1.csv")).hasContent("mine too");
        assertThat(out.resolve("targets.csv")).content().contains("volume_m3");
    }

    @Test
    void aFolderOfTheFirstReleaseIsReplaced() throws IOException {
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve(".forecut-files"), "plan\nsummary.json\ntargets.csv\n");
        Files.writeString(out.resolve("targets.csv"), "old");
        Invocation.into(out, "plan", company());
        assertThat(out.toFile().list()).contains("hauls.csv").noneMatch(name -> name.contains("edited"));
    }

    @Test
    void aSecondRunRemovesStalePlansAndNothingElse() throws IOException {
        Path out = folder.resolve("out");
        Invocation.into(out, "run", company(), "--candidates", 2, "--simulations", 1);
        Path notes = Files.writeString(out.resolve("plans/scenario-01/notes.txt"), "mine");
        Invocation.into(out, "run", company(), "--candidates", 0, "--simulations", 1);
        assertThat(out.resolve("plans/scenario-02")).doesNotExist();
        assertThat(notes.getParent().toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void aPlanForAnotherCaseIsRefused() {
        Invocation.into(folder.resolve("plan"), "plan", company());
        Path changed = CaseText.company()
                .table("closures", "block,period|A,P1|A,P2")
                .table("markets", "mill,good,kind,price|Mill,chips,spot,1")
                .writeTo(folder.resolve("changed"));
        assertRefused(
                Invocation.of("simulate", changed, "--plan", folder.resolve("plan"), "--out", folder.resolve("out")),
                "targets.csv, row 2",
                "hauls.csv, row 2",
                "sales.csv, row 2, column line");
    }
}
