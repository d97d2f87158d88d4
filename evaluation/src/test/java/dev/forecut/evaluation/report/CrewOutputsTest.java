package dev.forecut.evaluation.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.CrewTotals;
import dev.forecut.evaluation.DaysOff;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.Revision;
import dev.forecut.evaluation.SinglePlan;
import dev.forecut.evaluation.accounts.Years;
import dev.forecut.io.CaseText;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;

/**
 * M1 starts at its home, Town, which is 10 km from A and 50 from B. It drives to A, for 40 a shift, and camps at B, for 120 in place of 200.
 * It works only in P1, but its shortest contract has two periods. M2 is on offer and has no work, and M3 is the company's own.
 */
class CrewOutputsTest {
    private static final int PARKING = 3;
    private static final Schedule SCHEDULE = new Schedule(List.of(
            new Schedule.Step(0, 0, 0, PARKING, 0, new Move(Move.Kind.LOWBED, 1, 100), 16, 160),
            new Schedule.Step(0, 0, 1, 0, 1, new Move(Move.Kind.LOWBED, 2, 200), 24, 240),
            new Schedule.Step(2, 1, 0, 0, 0, new Move(Move.Kind.STAY, 0, 0), 5, 50)));

    /** The year begins on a Monday. Takes more lines for case.yaml. */
    private static CaseText crews(String settings) {
        return CaseText.company()
                .file(
                        "case.yaml",
                        "format: 3\nmoves: {road_factor: 1}\ncalendar: {start: 2027-01-04, working_days: [Mon, Tue, Wed, Thu, Fri]}\n"
                                + settings)
                .table("volumes", "block,product,volume_m3|A,logs,500|B,logs,500")
                .table("bases", "base,x_km,y_km|Town,-10,0")
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day,home,travel_cost_per_km,camp_cost_per_shift,shift_hours,"
                                + "hire_cost_per_period,contract_cost,min_contract_periods"
                                + "|M1,ctl,Town,10,Town,2,120,8,1000,300,2|M2,ctl,C,10,,,,,900,,|M3,ctl,A,10,,,,,,,")
                .table(
                        "time_off",
                        "machine,from,to|,2027-01-01,2027-01-04|M1,2027-01-13,2027-01-18|M1,2027-01-23,2027-01-30");
    }

    private static SinglePlan single() {
        Conditions expected = crews("").asStated();
        return new SinglePlan(
                "mine",
                BrokenRules.of(expected, Plan.EMPTY.withTargets(SCHEDULE.targets(expected.forest())), SCHEDULE, true),
                0,
                Double.NaN,
                SCHEDULE,
                new Sequence(List.of(List.of(), List.of(), List.of())),
                List.of(),
                null,
                SinglePlan.Change.NONE,
                Years.withoutFlows(expected, SCHEDULE));
    }

    @Test
    void eachCrewHasItsContractsMovesCampsAndCosts() {
        assertThat(single().crews())
                .containsExactly(
                        new CrewTotals(
                                0, List.of(new Hiring.Contract(0, 0, 1)), 400, 2, 50, 40, 3, 2 * 40 + 3 * 120, 2300),
                        new CrewTotals(1, List.of(), 0, 0, 0, 0, 0, 0, 0),
                        new CrewTotals(2, List.of(new Hiring.Contract(2, 1, 1)), 50, 0, 0, 0, 0, 0, 0));
        assertThat(PlanPage.html(single(), "")).contains("M1 is hired for P1 to P2. M2 is not hired.</p>");
    }

    @Test
    void daysOffAreWorkingDaysInThePeriodsToCome() {
        ForestCase forest = crews("").forest();
        assertThat(DaysOff.of(forest, 0)).isEqualTo(new DaysOff(5, List.of("4 Jan", "13 Jan to 18 Jan")));
        assertThat(DaysOff.of(forest, 2)).isEqualTo(new DaysOff(1, List.of("4 Jan")));
        ForestCase later = crews("now: P2\n").forest();
        assertThat(DaysOff.of(later, 0)).isEqualTo(new DaysOff(3, List.of("14 Jan to 18 Jan")));
    }

    @Test
    void theWorkbookHasTheCrewsAndTheContractsThatArePaidFor() throws IOException {
        assertThat(rows("Crews"))
                .hasSize(3)
                .startsWith("M1|Town|yes|P1 to P2|400.0|2|50.0|40.0|3.0|5|440.0|2300.0")
                .endsWith("M3||no|P2|50.0|0|0.0|0.0|0.0|1|0.0|0.0");
        assertThat(rows("Contracts")).containsExactly("M1|P1|P2|2");
        assertThat(rows("Targets")).containsExactly("A|P1|ctl|160.0|M1", "B|P1|ctl|240.0|M1", "A|P2|ctl|50.0|");
    }

    @Test
    void aChangeNamesTheStatedSystemAndTheMachine() {
        Conditions expected = crews("").asStated();
        List<Target> before = SCHEDULE.targets(expected.forest());
        PreviousPlan previous =
                new PreviousPlan("earlier", before, List.of(), List.of(), Double.NaN, 0, Double.NaN, Double.NaN);
        assertThat(new Revision(
                                expected,
                                previous,
                                before.subList(0, 1),
                                null,
                                Years.withoutFlows(expected, SCHEDULE),
                                Double.NaN)
                        .csv()
                        .lines())
                .containsExactly(
                        "block,period,system,before_m3,after_m3,machine", "B,P1,ctl,240,0,M1", "A,P2,ctl,50,0,");
    }

    @Test
    void theYearSoFarDoesNotListAParking() {
        assertThat(new HarvestSoFar(crews("now: P2\n").forest()).byBlock())
                .map(HarvestSoFar.BlockLine::name)
                .containsExactly("A", "B", "C");
    }

    /** Without the header. */
    private static List<String> rows(String sheet) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlanWorkbook.write(single(), out);
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            return book.findSheet(sheet).orElseThrow().read().stream()
                    .skip(1)
                    .map(row -> String.join("|", row.stream().map(Cell::getText).toList()))
                    .toList();
        }
    }
}
