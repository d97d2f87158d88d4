package dev.forecut.core.operations;

import static dev.forecut.core.SmallForest.A;
import static dev.forecut.core.SmallForest.B;
import static dev.forecut.core.SmallForest.C;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.SmallForest;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.WorkingDays;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import org.junit.jupiter.api.Test;

class OperationsTest {
    private final Conditions conditions = SmallForest.asStated();
    private final Operations operations = new Operations(conditions);

    @Test
    void aCrewHasNoRateWhereItIsBannedOrItsSystemCannotCut() {
        assertThat(operations.m3PerHour(0, C)).isEqualTo(10);
        assertThat(operations.m3PerHour(1, C)).isZero();
        assertThat(operations.m3PerHour(2, C)).isEqualTo(4);
        assertThat(operations.m3PerHour(2, A)).isZero();
        assertThat(operations.isBanned(1, C)).isTrue();
        assertThat(operations.isBanned(2, A)).isFalse();
    }

    @Test
    void aClosureHoldsForItsPeriodAlone() {
        assertThat(operations.canCut(0, B, 1)).isTrue();
        assertThat(operations.canCut(0, B, 2)).isFalse();
        assertThat(operations.canCut(0, A, 2)).isTrue();
    }

    @Test
    void aCubicMetreCostsTheStumpageAndTheHarvestingOfTheCrewsSystem() {
        assertThat(operations.netCostPerM3(0, C, 0)).isEqualTo(17);
        assertThat(operations.netCostPerM3(2, C, 0)).isEqualTo(35);
    }

    @Test
    void aLongMoveTakesTheLowbedAndAShortOneIsDriven() {
        assertThat(operations.move(0, 0, A, B)).isEqualTo(new Move(Move.Kind.LOWBED, 3, 450));
        assertThat(operations.move(0, 1, A, B)).isEqualTo(new Move(Move.Kind.LOWBED, 6, 900));
        assertThat(operations.move(0, 0, B, C)).isEqualTo(new Move(Move.Kind.DRIVE, 0.125, 0));
        assertThat(operations.rideHours(B, C)).isZero();
        assertThat(operations.moveHours(B, C)).isEqualTo(0.125);
        assertThat(operations.moveHours(A, A)).isZero();
    }

    @Test
    void movesComeOutOfTheReserveFirst() {
        assertThat(operations.workHours(0, 0, 0)).isCloseTo(90, within(1e-9));
        assertThat(operations.workHours(0, 0, 10)).isCloseTo(90, within(1e-9));
        assertThat(operations.workHours(0, 0, 25)).isEqualTo(75);
        assertThat(operations.plannedFleetHours(0, 0)).isCloseTo(90 + 45, within(1e-9));
        assertThat(Operations.withoutReserve(conditions).workHours(0, 0, 0)).isEqualTo(100);
    }

    @Test
    void aPlanForAQuickerFutureKeepsTheReserveOfTheOneThatItIsCarriedOutIn() {
        ForestCase forest = conditions.forest();
        ForestCase quicker = forest.withMachines(forest.machines().stream()
                .map(each -> new Machine(
                        each.name(),
                        each.system(),
                        each.startBlock(),
                        each.hours(),
                        2,
                        1,
                        each.system(),
                        null,
                        null,
                        WorkingDays.USUAL))
                .toList());
        assertThat(new Operations(new Conditions(quicker, conditions.scenario()), conditions).plannedHours(0, 0))
                .isCloseTo(90, within(1e-9));
    }

    @Test
    void fewerHoursLeaveTheTableThatTheyCameFromAsItIs() {
        Operations fewer = operations.withAtMost((machine, period) -> machine == 0 ? 40 : 1000);
        assertThat(fewer.workHours(0, 0, 3)).isEqualTo(37);
        assertThat(fewer.hours(1, 0)).isEqualTo(100);
        assertThat(operations.hours(0, 0)).isEqualTo(100);
    }
}
