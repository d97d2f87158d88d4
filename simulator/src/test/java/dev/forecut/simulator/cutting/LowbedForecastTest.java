package dev.forecut.simulator.cutting;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Flows;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.io.CaseText;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The hours that a replanner is told the crews have for cutting. Each has 100, and a move to the next block takes 3 of them and 3 of the
 * lowbed's, which is expected to have 8.
 */
class LowbedForecastTest {
    private static final int A = 0;
    private static final int B = 1;
    private static final int C = 2;

    private final CaseText text = CaseText.company()
            .table("periods", "period,days,lowbed_hours|P1,10,8")
            .table("volumes", "block,product,volume_m3|A,logs,2000|B,logs,2000|C,logs,2000");
    private final Listener planner = new Listener();

    private static Schedule.Step stop(int machine, int round, int block) {
        return new Schedule.Step(machine, 0, round, block, block, Move.STAY, 0, 100);
    }

    private void twoCrews() {
        text.table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,B,10");
    }

    /** Gives each crew's hours at each time that the planner was asked whether to make a stop. */
    private List<List<Double>> hoursTold(double lowbedHours, Schedule.Step... stops) {
        Conditions expected = text.asStated();
        List<Target> targets = Stream.of(stops)
                .map(stop -> new Target(stop.block(), 0, 0, stop.m3()))
                .toList();
        Conditions year = expected.in(new Scenario(Map.of(Parameter.LOWBED_HOURS, new double[][] {{lowbedHours / 8}})));
        PlanVisits.of(expected, targets, new Schedule(List.of(stops)))
                .cutter(planner)
                .cut(0, year, new double[] {2000, 2000, 2000}, step -> {});
        return planner.told;
    }

    @Test
    void everyMoveThatTheLowbedCanMakeTakesItsHours() {
        assertThat(hoursTold(8, stop(0, 0, B), stop(0, 1, C)).get(0)).containsExactly(94.0);
    }

    @Test
    void aCrewKeepsTheHoursOfAMoveThatItsEarlierMoveLeavesNoLowbedFor() {
        assertThat(hoursTold(4, stop(0, 0, B), stop(0, 1, C)).get(0)).containsExactly(97.0);
    }

    @Test
    void aCrewKeepsTheHoursOfAMoveThatAnotherCrewTakesTheLowbedFrom() {
        twoCrews();
        assertThat(hoursTold(4, stop(0, 0, B), stop(1, 0, C)).get(0)).containsExactly(97.0, 100.0);
    }

    @Test
    void theLowbedGoesToTheEarlierRoundWhateverTheOrderOfTheCrews() {
        twoCrews();
        assertThat(hoursTold(4, stop(0, 0, A), stop(0, 1, B), stop(1, 0, C)).get(0))
                .containsExactly(100.0, 97.0);
    }

    @Test
    void aStopThatIsLeftOutFreesTheLowbedForAnotherCrew() {
        twoCrews();
        planner.closed.set(0);
        assertThat(hoursTold(4, stop(0, 0, B), stop(1, 0, C)))
                .containsExactly(List.of(97.0, 100.0), List.of(100.0, 97.0));
    }

    /** Wants 100 m³ of each job, and notes the hours that it has been told. */
    private static final class Listener implements Replanner {
        final List<List<Double>> told = new ArrayList<>();
        final BitSet closed = new BitSet();
        private final Map<Integer, Double> hours = new TreeMap<>();

        @Override
        public void begin(int period, Conditions known) {}

        @Override
        public void leaveHours(int crew, double standardHours) {
            hours.put(crew, standardHours);
        }

        @Override
        public double wantedM3(int job) {
            return closed.get(job) ? 0 : 100;
        }

        @Override
        public boolean wantsAll(int job) {
            return false;
        }

        @Override
        public void noteCut(int job, Target cut, boolean ranOut) {
            close(job);
        }

        @Override
        public void close(int job) {
            closed.set(job);
        }

        @Override
        public void dropUnlessItPays(int job, double sparedCost) {
            told.add(List.copyOf(hours.values()));
        }

        @Override
        public void dispatch(Flows flows) {}
    }
}
