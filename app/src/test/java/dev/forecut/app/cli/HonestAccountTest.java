package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** A stated bound holds, a gap is at most 100%, and a large loss is blamed on what causes it. */
class HonestAccountTest {
    private static final Path FAULTS = CaseText.ROOT.resolve("app/src/test/faults");
    private static final Path WRONG_CAUSE = FAULTS.resolve("wrong-cause");
    private static final String MOVE_HOURS = "the moves take hours";

    /** A word of each cause that a warning can name. */
    private static final List<String> CAUSES = List.of(
            MOVE_HOURS,
            "lowbed_cost_per_hour",
            "working_days",
            "workload_tolerance",
            "--freeze",
            "--change-cost",
            "lowbed_hours",
            "moves.lowbeds",
            "max_machines",
            "the rounds",
            "--effort",
            "--gap");

    @TempDir
    private Path folder;

    /** The only wood, 500 m³ that sell for 25,000, is three hours by lowbed from the machine. */
    private static CaseText woodAway() {
        return CaseText.company().table("volumes", "block,product,volume_m3|B,logs,500");
    }

    private Invocation run(Object... args) {
        Invocation run = Invocation.of(Stream.concat(Stream.of(args), Stream.of("--out", folder.resolve("out")))
                .toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    private Invocation plan(CaseText text) {
        return run("plan", text.writeTo(folder.resolve("case")), "--anticipate");
    }

    private JsonNode summary() {
        return Invocation.summary(folder.resolve("out"));
    }

    private static List<String> blamed(Invocation run) {
        List<String> said = (run.out() + run.err())
                .lines()
                .filter(line -> line.contains(" because "))
                .toList();
        return CAUSES.stream()
                .filter(cause -> said.stream().anyMatch(line -> line.contains(cause)))
                .toList();
    }

    @Test
    @Tag("slow")
    void noBoundIsBelowAKnownPlanThatMissesNoMore() {
        run("plan", FAULTS.resolve("bound-raised"), "--anticipate");
        boolean coversKnownPlan = summary().get("broken_m3").asDouble() > 104_597;
        double profit = summary().get("profit").asDouble();

        assertThat(summary().get("bound").asDouble(Double.POSITIVE_INFINITY))
                .isGreaterThanOrEqualTo(coversKnownPlan ? Math.max(profit, 7_330_402) : profit);
    }

    /** Each m³ loses 10. The block needs all the hours of the first period, and the move takes three of them. */
    @Test
    void aPlanThatEarnsMoreByMissingMoreHasNoBound() {
        Invocation run = plan(CaseText.company()
                .withRules()
                .table("blocks", "block,x_km,y_km,stumpage_per_m3,finish_by|A,0,0,,|B,40,0,60,P1|C,80,0,,")
                .table("volumes", "block,product,volume_m3|B,logs,1000"));

        assertThat(summary().get("broken_m3").asDouble()).isCloseTo(30, within(0.1));
        assertThat(summary().get("profit").asDouble()).isCloseTo(-9_700, within(1.0));
        assertThat(Stream.of("bound", "gap", "final_gap"))
                .allMatch(field -> summary().get(field).isNull());
        assertThat(run.err()).contains("30 m³ of the volume that your rules require is missed");
        assertThat(blamed(run)).containsExactly(MOVE_HOURS);
    }

    @Test
    void theGapOfAPlanThatEarnsNothingIsOne() {
        Invocation run = plan(woodAway().table("periods", "period,days,lowbed_hours|P1,10,0|P2,10,0"));

        assertThat(summary().get("net_profit").asDouble()).isZero();
        assertThat(summary().get("bound").asDouble()).isCloseTo(25_000, within(0.1));
        assertThat(summary().get("gap").asDouble()).isOne();
        assertThat(summary().get("final_gap").asDouble()).isOne();
        assertThat(run.out()).contains("(gap 100% or more)", "(final gap 100% or more)");
        assertThat(blamed(run)).containsExactly("lowbed_hours");
    }

    @ParameterizedTest
    @CsvSource({"working-days, working_days", "part-time, workload_tolerance"})
    @Tag("slow")
    void theRuleThatHoldsTheMachinesBackIsNamed(String name, String cause) {
        assertThat(blamed(run("plan", WRONG_CAUSE.resolve(name), "--anticipate")))
                .containsExactly(cause);
        assertThat(summary().get("feedback").get("causes").toString()).contains(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "plan --anticipate --freeze 99, --freeze",
        "plan --freeze 99 --change-cost 0, --freeze",
        "plan --anticipate --change-cost 1000000, --change-cost",
        "plan --change-cost 1000000, --change-cost",
        "run --process paper --candidates 0 --simulations 5 --freeze 99 --change-cost 0, --freeze",
    })
    @Tag("slow")
    void keepingToThePreviousPlanIsNamed(String command, String cause) {
        Invocation run = run(Stream.concat(
                        Stream.of(command.split(" ")),
                        Stream.of(WRONG_CAUSE.resolve("freeze"), "--previous", WRONG_CAUSE.resolve("previous")))
                .toArray());

        assertThat(blamed(run)).containsExactly(cause);
    }

    /** The frozen plan cuts 10 m³ of the 500 that would pay. */
    @Test
    void theGapsOfAStudyAreAtMostOne() throws IOException {
        Path woods = CaseText.company().writeTo(folder.resolve("case"));
        Path previous = folder.resolve("previous");
        Path targets = Files.writeString(folder.resolve("targets.csv"), "block,period,volume_m3\nA,P2,10\n");
        Invocation.into(previous, "plan", woods, "--targets", targets);
        run("run", woods, "--process", "paper", "--candidates", 0, "--previous", previous, "--freeze", 2);

        assertThat(Invocation.rows(folder.resolve("out/criteria.csv")).get(0))
                .containsEntry("tactical_profit", "500")
                .containsEntry("tactical_gap", "1")
                .containsEntry("final_gap", "1");
    }

    @Test
    void dearMovesAreNamed() {
        assertThat(blamed(plan(woodAway().yaml("moves: {road_factor: 1, lowbed_cost_per_hour: 5000}"))))
                .containsExactly("lowbed_cost_per_hour");
        assertThat(summary().get("net_profit").asDouble()).isCloseTo(10_000, within(1.0));
    }

    @Test
    void tooLittleRoomIsNamed() {
        assertThat(blamed(plan(CaseText.company()
                        .table("blocks", "block,x_km,y_km,max_machines|A,0,0,1|B,0.5,0,|C,80,0,")
                        .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,B,10")
                        .table("volumes", "block,product,volume_m3|A,logs,4000"))))
                .containsExactly("max_machines");
    }

    @Test
    void tooFewRoundsAreNamed() {
        assertThat(blamed(plan(CaseText.company()
                        .table("periods", "period,days,rounds|P1,10,1")
                        .table("volumes", "block,product,volume_m3|A,logs,300|B,logs,300|C,logs,300"))))
                .containsExactly("the rounds");
    }

    /** Each move takes most of a day, and the period has two. */
    @Test
    void tooFewLowbedsAreNamed() {
        assertThat(blamed(plan(CaseText.company()
                        .file(
                                "case.yaml",
                                "format: 2\nmoves: {lowbeds: 1, lowbed_handling_hours: 9, lowbed_cost_per_hour: 0}\n")
                        .table("periods", "period,days|P1,2")
                        .table(
                                "machines",
                                "machine,system,start_block,hours_per_day|M1,ctl,A,24|M2,ctl,A,24|M3,ctl,A,24|M4,ctl,A,24")
                        .table("volumes", "block,product,volume_m3|B,logs,1500"))))
                .containsExactly("moves.lowbeds");
    }

    /** The second machine cannot come, and would find no room if it could. */
    @Test
    void limitsThatCostMuchOnlyTogetherAreNamedTogether() {
        assertThat(blamed(plan(CaseText.company()
                        .table("periods", "period,days,lowbed_hours|P1,10,0|P2,10,0")
                        .table("blocks", "block,x_km,y_km,max_machines|A,0,0,1|B,40,0,|C,80,0,")
                        .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,B,10")
                        .table("volumes", "block,product,volume_m3|A,logs,4000"))))
                .containsExactly("lowbed_hours", "max_machines");
    }
}
