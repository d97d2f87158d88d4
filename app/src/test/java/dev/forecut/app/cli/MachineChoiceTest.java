package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.api.Forecut;
import dev.forecut.api.MachineSchedule;
import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A planner's own targets that leave the machine to be chosen. */
class MachineChoiceTest {
    @TempDir
    private Path folder;

    /** Takes targets as "A,P1,500", and gives them as "A P1 M1 500". */
    private List<String> chosen(CaseText text, String targets) throws IOException {
        Path company = text.table("targets", "block,period,volume_m3,machine|" + targets)
                .writeTo(folder.resolve("case"));
        Invocation.into(folder.resolve("plan"), "plan", company, "--targets", company.resolve("targets.csv"));
        return Invocation.rows(folder.resolve("plan/targets.csv")).stream()
                .map(row ->
                        String.join(" ", row.get("block"), row.get("period"), row.get("machine"), row.get("volume_m3")))
                .toList();
    }

    private static CaseText cheapSecondCrew() {
        return HiredWoods.with("", "A", "A").table("machine_rates", "machine,cost_per_m3|M2,8");
    }

    @Test
    void theLowerRateWinsUnlessAMachineIsNamed() throws IOException {
        assertThat(chosen(cheapSecondCrew(), "A,P1,500,|A,P2,500,M1")).containsExactly("A P1 M2 500", "A P2  500");
    }

    @Test
    void eachCrewWorksNearItsHome() throws IOException {
        assertThat(chosen(HiredWoods.with("home,travel_cost_per_km", "A,B,5", "A,A,5"), "A,P1,400,|B,P1,400,"))
                .containsExactly("A P1 M2 400", "B P1 M1 400");
    }

    @Test
    void aCrewIsHiredOnlyIfItsRatePaysForThat() throws IOException {
        CaseText text = HiredWoods.with("hire_cost_per_period", "A,", "A,1000")
                .table("machine_rates", "machine,cost_per_m3|M2,8");
        assertThat(chosen(text, "A,P1,400,|A,P3,600,")).containsExactly("A P1  400", "A P3 M2 600");
        assertThat(HiredWoods.lines(folder.resolve("plan/contracts.csv"))).containsExactly("M2,P3,P3");
    }

    @Test
    void bansAndLimitsComeBeforeRates() throws IOException {
        assertThat(chosen(cheapSecondCrew().table("bans", "machine,block|M2,A"), "A,P1,500,"))
                .containsExactly("A P1  500");
        CaseText promised =
                cheapSecondCrew().table("bans", "machine,block").table("harvest_limits", "machine,min_m3|M1,450");
        assertThat(chosen(promised, "A,P1,500,|A,P2,700,")).containsExactly("A P1 M1 500", "A P2 M2 700");
    }

    @Test
    void aTargetIsNotSplitToFillTheCheaperCrew() throws IOException {
        assertThat(chosen(cheapSecondCrew(), "A,P1,700,|B,P1,600,")).containsExactly("A P1 M2 700", "B P1  600");
    }

    /** The move to B takes 3 hours, in which a crew would cut 30 m³. */
    @Test
    void oneThatNoCrewCanCutAloneIsSplitWithRoomForTheMove() throws IOException {
        assertThat(chosen(cheapSecondCrew(), "B,P1,1500,")).containsExactly("B P1  530", "B P1 M2 970");
        assertThat(Invocation.into(folder.resolve("moves"), "anticipate", folder.resolve("case"))
                        .path("verdict")
                        .asString())
                .isEqualTo("feasible");
        assertThat(Forecut.plan(Forecut.readCase(folder.resolve("case")), folder.resolve("case/targets.csv"))
                        .targetsByMachine())
                .containsOnlyKeys("", "M2");
    }

    /** Twelve crews and ninety targets are too many for the whole model. Four crews have the hours, and the two that are not for hire have not. */
    @Test
    void manyTargetsStillFitTheHours() throws IOException {
        CaseText text = HiredWoods.with(
                        "hire_cost_per_period",
                        IntStream.range(0, 12)
                                .mapToObj(crew -> "B0," + (crew < 2 ? "" : 900 + crew))
                                .toArray(String[]::new))
                .table("machine_rates", "machine,cost_per_m3|M1,9|M2,9")
                .table("periods", "period,days,rounds|P1,10,30|P2,10,30|P3,10,30")
                .table("blocks", "block,x_km,y_km", 30, block -> "B" + block + ",0," + block / 100.0)
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3", 30, block -> "B" + block + ",ctl,10,10")
                .table("volumes", "block,product,volume_m3", 30, block -> "B" + block + ",logs,900");
        Map<String, Double> m3 = chosen(
                        text,
                        IntStream.range(0, 90)
                                .mapToObj(target -> "B" + target / 3 + ",P" + (1 + target % 3) + ",120,")
                                .collect(Collectors.joining("|")))
                .stream()
                .map(target -> target.split(" ", -1))
                .collect(
                        Collectors.toMap(cells -> cells[1] + cells[2], cells -> Double.valueOf(cells[3]), Double::sum));
        assertThat(m3).hasSize(12);
        assertThat(m3.values()).allMatch(cut -> cut <= 1000.001);
    }

    @Test
    void inAPlanFolderAnEmptyCellMeansTheOthers() throws IOException {
        chosen(cheapSecondCrew(), "A,P1,500,M1");
        Path copy = Files.copy(folder.resolve("plan/targets.csv"), folder.resolve("mine.csv"));
        assertThat(Forecut.anticipate(folder.resolve("case"), folder.resolve("plan/targets.csv"))
                        .steps())
                .extracting(MachineSchedule.Step::machine)
                .containsOnly("M1");
        assertThat(Forecut.anticipate(folder.resolve("case"), copy).steps())
                .extracting(MachineSchedule.Step::machine)
                .containsOnly("M2");
    }

    @Test
    void messagesNameTheMachineAndWhatThePlannerWrote() {
        CaseText text = HiredWoods.with("home,max_home_km", "A,A,10", "A,B,")
                .table("blocks", "block,x_km,y_km,cut_until|A,0,0,P2|B,40,0,");
        Path company = text.table("targets", "block,period,volume_m3,machine|B,P1,9,M1|A,P3,9,|A,P1,9,M3")
                .writeTo(folder.resolve("case"));
        Invocation refused = Invocation.of("anticipate", company, "--out", folder.resolve("out"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err())
                .contains(
                        "M1 lives too far from B. Give the target to another machine, or raise its max_home_km.",
                        "the permit of A ends with P2",
                        "M3")
                .doesNotContain("bans", "closures");
        text.table("targets", "block,period,volume_m3,machine|A,P1,1200,M1").writeTo(company);
        assertThat(Invocation.of("anticipate", company, "--out", folder.resolve("out"))
                        .out())
                .contains("P1: M1 needs 20 more hours");
    }

    /** M1 is cheaper, but needs the whole of P2 for the work, so it would have to move in P1. */
    private static CaseText distantHire(String signedUntil) {
        return HiredWoods.with("contract_cost,hired_until", "A,100," + signedUntil, "B,,")
                .table("machine_rates", "machine,cost_per_m3|M1,5");
    }

    @Test
    void aCrewOnOfferMovesEarlyOnlyInAPeriodForWhichItIsHired() throws IOException {
        assertThat(chosen(distantHire(""), "B,P2,1000,")).containsExactly("B P2  1000");
        assertThat(chosen(distantHire("P1"), "B,P2,1000,")).containsExactly("B P2 M1 1000");
        assertThat(chosen(distantHire(""), "A,P1,300,M1|B,P2,1000,")).contains("B P2 M1 1000");
    }

    @Test
    void noCrewMovesEarlyOntoAClosedBlock() throws IOException {
        assertThat(chosen(distantHire("P1").table("closures", "block,period|B,P1"), "B,P2,1000,"))
                .containsExactly("B P2  1000");
    }

    private static CaseText lowbedHours(int first, int second) {
        return HiredWoods.with("", "A", "B")
                .table("machine_rates", "machine,cost_per_m3|M1,5")
                .table("periods", "period,days,lowbed_hours|P1,10," + first + "|P2,10," + second)
                .table("blocks", "block,x_km,y_km|A,0,0|B,40,0|C,40.5,0")
                .table("harvesting", "block,system,m3_per_hour,cost_per_m3|A,ctl,10,10|B,ctl,10,10|C,ctl,10,10")
                .table("volumes", "block,product,volume_m3|A,logs,1500|B,logs,1500|C,logs,1500");
    }

    @Test
    void aDistantCrewIsChosenOnlyIfTheLowbedCanBringIt() throws IOException {
        assertThat(chosen(lowbedHours(0, 9), "B,P1,800,")).containsExactly("B P1  800");
        assertThat(chosen(lowbedHours(0, 9), "B,P1,400,|C,P1,400,")).containsExactly("B P1  400", "C P1  400");
        assertThat(chosen(lowbedHours(4, 0), "B,P1,400,|C,P1,400,")).containsExactly("B P1 M1 400", "C P1 M1 400");
        assertThat(chosen(lowbedHours(3, 0), "B,P2,800,")).containsExactly("B P2 M1 800");
    }

    @Test
    void aBadVerdictSaysThatTheMachinesWereChosen() {
        Path out = folder.resolve("out");
        Path company = cheapSecondCrew()
                .table("targets", "block,period,volume_m3|A,P1,1500|B,P1,1500")
                .writeTo(folder.resolve("case"));
        String hint = "holds for the machines that Forecut chose";
        assertThat(Invocation.of("anticipate", company, "--out", out).out()).contains(hint);
        assertThat(Invocation.of("contracts", company, "--out", folder.resolve("hire"))
                        .out())
                .contains(hint);
        assertThat(Invocation.of(
                                "run",
                                company,
                                "--with",
                                company.resolve("targets.csv"),
                                "--out",
                                folder.resolve("study"))
                        .out())
                .contains("The plan targets is infeasible", hint);
        cheapSecondCrew()
                .table("targets", "block,period,volume_m3,machine|A,P1,1500,M2")
                .writeTo(company);
        assertThat(Invocation.of("anticipate", company, "--out", out).out())
                .contains("infeasible")
                .doesNotContain(hint);
    }
}
