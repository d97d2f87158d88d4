package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.evaluation.Words;
import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a report says of a plan that differs from the previous one. The case is that of {@link TwoCrews}. */
class ChangeReasonsTest {
    @TempDir
    private Path folder;

    /** The report of a new plan for a case, set against the plan of a sequence for the usual one. */
    private String report(String before, CaseText now) throws IOException {
        Path sequence = Files.writeString(
                folder.resolve("mine.csv"), "machine,block,from_period\n" + before.replace('|', '\n'));
        Invocation.into(
                folder.resolve("january"),
                "plan",
                TwoCrews.company().writeTo(folder.resolve("old")),
                "--sequence",
                sequence);
        Invocation.into(
                folder.resolve("new"),
                "plan",
                now.writeTo(folder.resolve("case")),
                "--anticipate",
                "--previous",
                folder.resolve("january"),
                "--change-cost",
                1);
        return Files.readString(folder.resolve("new/report.html"));
    }

    /** The mill takes 900 m³ in a period, so two blocks of 800 are better cut in different ones. */
    @Test
    void aBlockThatMovesBetweenPeriodsIsCalledShifted() throws IOException {
        assertThat(report("M1,A,P2|M2,C,P2", TwoCrews.company()))
                .contains("the block is shifted to P1", "the block is shifted from P2", "\"previous\":\"january\"");
    }

    @Test
    void aBlockThatIsGivenUpHasTheReasonOfItsAccount() throws IOException {
        assertThat(report("M1,A,P1|M1," + TwoCrews.B + ",P1|M2,C,P2", TwoCrews.company()))
                .containsPattern("it is left standing: [^\"]*10\\.00");
    }

    @Test
    void aChangeOfCrewHasAReason() throws IOException {
        assertThat(report("M2,A,P1|M1,C,P2", TwoCrews.company())).contains("M1 is already on the block, and M2 ");
    }

    /** A replay pays no standby for the hours of M2's and M1's moves, and a plan's own figures do. */
    @Test
    void aStudySaysTheChangeInNetProfitThatItsSummaryHas() throws IOException {
        Path woods = TwoCrews.company()
                .file(
                        "case.yaml",
                        "format: 2\nmoves: {workload_tolerance: 1}\ncosts: {standby_per_hour: 20}\nstudy: {candidates: 0, simulations: 2}\n")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10")
                .writeTo(folder.resolve("case"));
        Path sequence = Files.writeString(folder.resolve("mine.csv"), "machine,block\nM1,C\n");
        Invocation.into(folder.resolve("january"), "plan", woods, "--sequence", sequence);
        Path study = folder.resolve("study");
        Invocation.into(study, "run", woods, "--previous", folder.resolve("january"), "--change-cost", 1);
        double change = Invocation.summary(study.resolve("plans/expected"))
                .at("/changes/net_profit_change")
                .asDouble();
        assertThat(Files.readString(study.resolve("report.html")))
                .contains("It nets " + Words.whole(change) + " $ more");
    }
}
