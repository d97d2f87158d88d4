package dev.forecut.planning.feedback;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.Calendars;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Response;
import dev.forecut.core.model.WorkCalendar;
import dev.forecut.core.plan.Loss;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import dev.forecut.io.RandomCases;
import dev.forecut.tactical.scenarios.Outlook;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.junit.jupiter.api.Test;

class ByTheClockTest {
    private static WorkablePlan onTime(ForestCase forest, WorkablePlan plan) {
        Conditions expected = ScenarioGenerator.expected(forest.startingOn(LocalDate.of(2027, 1, 4)));
        assertThat(Calendars.of(expected, plan.anticipation().schedule())
                        .orElseThrow()
                        .delays())
                .isEmpty();
        return plan;
    }

    private static WorkablePlan mend(ForestCase forest) {
        return onTime(forest, FeedbackTest.mend(forest, Outlook.EXPECTED));
    }

    /** Two machines with 100 hours each must ride three hours from the empty B, to A and to C. */
    private static CaseText twoRides(String... yaml) {
        return FormatTwoText.yaml(CaseText.company(), yaml)
                .table("periods", "period,days|P1,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,B,10|M2,ctl,B,10")
                .table("volumes", "block,product,volume_m3|A,logs,2000|C,logs,2000");
    }

    @Test
    void aCrewLosesTheHoursThatItWaitsForTheLowbed() {
        assertThat(mend(twoRides("moves: {road_factor: 1, lowbeds: 2}").forest())
                        .plan()
                        .harvestM3())
                .isCloseTo(1940, within(0.01));
        assertThat(mend(twoRides("moves: {road_factor: 1, lowbeds: 1}").forest())
                        .plan()
                        .harvestM3())
                .isCloseTo(1910, within(1.0));
    }

    @Test
    void hedgedVolumesHoldToo() {
        ForestCase forest = twoRides(
                        "moves: {road_factor: 1, lowbeds: 1}",
                        "uncertainty: [{parameter: productivity, distribution: normal, cv: 0.2}]")
                .forest();
        WorkablePlan start = mend(forest);
        assertThat(onTime(forest, Hedge.HEDGED.plan(forest, 1, start, FeedbackTest.SOLVER, FeedbackTest.LIMITS)))
                .isNotSameAs(start);
        onTime(
                forest,
                MarginSearch.run(forest, 1, Response.RULES, start, FeedbackTest.SOLVER, FeedbackTest.LIMITS)
                        .plan());
    }

    @Test
    void twoSystemsDoNotBothFillAPeriodOnABlockForOne() {
        CaseText text = CaseText.company()
                .table("periods", "period,days|P1,10")
                .table("blocks", "block,x_km,y_km,max_machines|A,0,0,1|B,0.1,0,|C,0.2,0,")
                .table("harvesting", "block,system,m3_per_hour|A,one,10|A,two,10|B,one,10|C,two,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,one,A,10|M2,two,C,10")
                .table("volumes", "block,product,volume_m3|A,logs,1800|B,logs,100|C,logs,100");
        assertThat(mend(text.forest()).plan().harvestM3()).isBetween(1090.0, 1200.0);
    }

    @Test
    void hoursThatTheWorkingDaysCannotHoldAreNotPlanned() {
        CaseText text = FormatTwoText.yaml(CaseText.company(), "calendar: {working_days: Mon-Fri}")
                .table("periods", "period,days|P1,5|P2,2|P3,7")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,24")
                .table("volumes", "block,product,volume_m3|A,logs,9000");
        assertThat(mend(text.forest()).plan().harvestM3()).isCloseTo(2400, within(0.01));
    }

    private static CaseText inFormatThree(String calendar, String machines) {
        return CaseText.company()
                .file(
                        "case.yaml",
                        "format: 3\nmoves: {road_factor: 1, workload_tolerance: 1}\ncalendar: {" + calendar + "}\n")
                .table("periods", "period,days|P1,7")
                .table("machines", "machine,system,start_block,hours_per_day,working_days|" + machines)
                .table("volumes", "block,product,volume_m3|A,logs,9000");
    }

    @Test
    void eachCrewHasOnlyTheHoursOfItsOwnWorkingDaysEvenWithoutAStart() {
        ForestCase forest =
                inFormatThree("", "M1,ctl,A,10,Sat-Sun|M2,ctl,A,10,").forest();
        assertThat(mend(forest).plan().harvestM3()).isCloseTo(480 + 700, within(0.01));
        assertThat(Loss.Limit.WORKING_DAYS.liftedFrom(forest)).isEqualTo(forest);
        assertThat(mend(Loss.Limit.OWN_DAYS_OFF.liftedFrom(forest)).plan().harvestM3())
                .isCloseTo(1400, within(0.01));
        ForestCase usual = CaseText.company().forest();
        assertThat(Loss.Limit.OWN_DAYS_OFF.liftedFrom(usual)).isEqualTo(usual);
    }

    @Test
    void aCrewWithStatedHoursButNoWorkingDayCutsNothingAndStillTakesRoom() {
        CaseText text = inFormatThree("start: 2027-01-04", "M1,ctl,A,10,|M2,ctl,A,10,")
                .table("time_off", "machine,from,to|M1,2027-01-04,2027-01-10")
                .table("machine_hours", "machine,period,hours|M1,P1,70");
        assertThat(mend(text.forest()).plan().harvestM3()).isCloseTo(700, within(0.01));
        text.table("blocks", "block,x_km,y_km,max_machines|A,0,0,1|B,40,0,|C,80,0,");
        assertThat(mend(text.forest()).anticipation().schedule().steps())
                .noneMatch(step -> step.machine() == 0 && step.m3() > 0);
    }

    @Test
    void aCrewLosesTheHoursByWhichADayOffPutsItsMoveOff() {
        // After nine hours on A it is 22:00 on the eve of the day off.
        CaseText text = inFormatThree("start: 2027-01-04, shift_start: '13:00'", "M1,ctl,A,10,")
                .table("time_off", "from,to|2027-01-05,2027-01-05")
                .table("harvesting", "block,system,m3_per_hour|A,ctl,20|B,ctl,10")
                .table("volumes", "block,product,volume_m3|A,logs,180|B,logs,9000");
        assertThat(mend(text.forest()).plan().harvestM3()).isCloseTo(180 + 470, within(1.0));
    }

    @Property(tries = 15, seed = "18")
    @Tag("slow")
    void everyPlanHoldsWithOneLowbed(@ForAll long seed) {
        ForestCase forest = RandomCases.company(seed, 4, 5).forest();
        mend(forest.withYear(
                forest.soFar(),
                new WorkCalendar(null, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY), 360, 1, null)));
    }
}
