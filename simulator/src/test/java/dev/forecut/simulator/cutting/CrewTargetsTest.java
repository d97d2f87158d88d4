package dev.forecut.simulator.cutting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.io.CaseText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** M1 has 100 hours a period and cuts 10 m³ an hour. It is to take A's 900 m³ in P1, move for 3 hours, and cut 500 of B's 2,000 in P2. */
class CrewTargetsTest {
    private static final int A = 0;
    private static final int B = 1;

    private final CaseText text = CaseText.company()
            .table("periods", "period,days|P1,10|P2,10|P3,10")
            .table("volumes", "block,product,volume_m3|A,logs,900|B,logs,2000");
    private List<Schedule.Step> planned = List.of(stop(0, 0, 0, A, 900), stop(0, 1, 0, B, 500));

    private static Schedule.Step stop(int machine, int period, int round, int block, double m3) {
        return new Schedule.Step(machine, period, round, block, block, Move.STAY, 0, m3);
    }

    /** Each step as machine, period, block, move hours and m³. */
    private List<String> play(double standingOnA, double... paceByPeriod) {
        Conditions expected = text.asStated();
        ForestCase forest = expected.forest();
        Conditions year = expected.in(Scenario.of(
                forest,
                (parameter, series, period) -> parameter == Parameter.PRODUCTIVITY && period < paceByPeriod.length
                        ? paceByPeriod[period]
                        : 1));
        Map<Target, Double> targets = new LinkedHashMap<>();
        planned.forEach(step -> targets.merge(new Target(step.block(), step.period(), 0, 0), step.m3(), Double::sum));
        Cutter crews = Cutter.following(
                expected,
                targets.keySet().stream()
                        .map(target -> target.withM3(targets.get(target)))
                        .toList(),
                new Schedule(planned));
        double[] standingM3 = {standingOnA, 2000, 0};
        List<String> steps = new ArrayList<>();
        for (int period = 0; period < 3; period++) {
            crews.cut(
                    period,
                    year,
                    standingM3,
                    step -> steps.add(String.format(
                            Locale.ROOT,
                            "M%d P%d %s %.0fh %.0f",
                            step.machine() + 1,
                            step.period() + 1,
                            forest.block(step.block()).name(),
                            step.move().hours(),
                            step.m3())));
        }
        return steps;
    }

    @Test
    void aCrewThatIsAheadWaits() {
        assertThat(play(900, 2, 2)).containsExactly("M1 P1 A 0h 900", "M1 P2 B 3h 500");
    }

    @Test
    void aCrewThatIsBehindStaysOnAndThenPaysForItsMove() {
        assertThat(play(900, 0.5, 0.5))
                .containsExactly("M1 P1 A 0h 500", "M1 P2 A 0h 400", "M1 P2 B 3h 85", "M1 P3 B 0h 415");
    }

    @Test
    void aBlockThatIsTakenWholeIsClearedWhateverStandsThere() {
        assertThat(play(1200)).containsExactly("M1 P1 A 0h 1000", "M1 P2 A 0h 200", "M1 P2 B 3h 500");
        assertThat(play(600)).containsExactly("M1 P1 A 0h 600", "M1 P2 B 3h 500");
    }

    @Test
    void aBlockThatIsTakenInPartGivesOnlyItsTargets() {
        planned = List.of(stop(0, 0, 0, A, 800));
        assertThat(play(1200)).containsExactly("M1 P1 A 0h 800");
    }

    @Test
    void workOnABlockThatClosesIsLeftForTheNextStopThere() {
        text.table("closures", "block,period|A,P2");
        assertThat(play(900, 0.5)).containsExactly("M1 P1 A 0h 500", "M1 P2 B 3h 500");
        planned = List.of(stop(0, 0, 0, A, 700), stop(0, 1, 0, B, 500), stop(0, 2, 0, A, 100));
        assertThat(play(900, 0.5)).containsExactly("M1 P1 A 0h 500", "M1 P2 B 3h 500", "M1 P3 A 3h 300");
    }

    @Test
    void lateWorkGivesWayWhenTheRoundIsNeeded() {
        text.yaml("moves: {road_factor: 1, rounds: 1}");
        assertThat(play(900, 0.5)).containsExactly("M1 P1 A 0h 500", "M1 P2 B 3h 500");
    }

    @Test
    void aCrewWaitsForTheLowbed() {
        text.table("periods", "period,days,lowbed_hours|P1,10,|P2,10,2|P3,10,3");
        assertThat(play(900)).containsExactly("M1 P1 A 0h 900", "M1 P3 B 3h 500");
    }

    @Test
    void aCrewGoesToABlockUnlessItHasBeenFoundEmpty() {
        planned = List.of(stop(0, 0, 0, B, 100), stop(0, 1, 0, A, 450), stop(0, 1, 1, B, 100), stop(0, 2, 0, A, 450));
        assertThat(play(0)).containsExactly("M1 P1 B 3h 100", "M1 P2 A 3h 0", "M1 P2 B 3h 100");
    }

    @Test
    void aCrewThatComesToAFullBlockWorksThereInALaterRound() {
        text.table("blocks", "block,x_km,y_km,max_machines|A,0,0,1|B,40,0,|C,80,0,")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,B,10");
        planned = List.of(stop(0, 0, 0, A, 600), stop(1, 1, 0, A, 200));
        assertThat(play(900, 0.5))
                .containsExactly("M1 P1 A 0h 500", "M1 P2 A 0h 100", "M2 P2 A 3h 0", "M2 P2 A 0h 200");
    }

    @Test
    void aLateCrewGivesUpAPassThroughForItsWork() {
        text.yaml("moves: {road_factor: 1, rounds: 2}");
        planned = List.of(stop(0, 0, 0, A, 900), stop(0, 1, 0, 2, 0), stop(0, 1, 1, B, 500));
        assertThat(play(900, 0.5)).containsExactly("M1 P1 A 0h 500", "M1 P2 A 0h 400", "M1 P2 B 3h 500");
    }

    @Test
    void workThatIsLeftGoesToAStopThatIsStillToCome() {
        text.table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10")
                .table("closures", "block,period|A,P2");
        planned = List.of(stop(0, 0, 0, A, 600), stop(0, 1, 0, B, 100), stop(1, 0, 0, A, 100), stop(1, 2, 0, A, 100));
        assertThat(play(900, 0.5))
                .containsExactly("M1 P1 A 0h 500", "M2 P1 A 0h 100", "M1 P2 B 3h 100", "M2 P3 A 0h 200");
    }

    @Test
    void machinesShareATargetAlikeIfTheScheduleGivesNoVolumes() {
        text.table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,A,10");
        assertThat(ScheduledStop.of(
                        text.asStated(),
                        List.of(new Target(A, 0, 0, 800)),
                        new Schedule(List.of(stop(0, 0, 0, A, 0), stop(1, 0, 0, A, 0)))))
                .extracting(ScheduledStop::m3)
                .containsExactly(400.0, 400.0);
    }
}
