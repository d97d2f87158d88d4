package dev.forecut.core.model;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * A case without one of the limits that the tactical bound leaves out. What a plan gains there is what the limit costs. Each method gives
 * an equal case if the case has no such limit.
 */
public final class EasedCase {
    /** So many more stops in a period are as good as no limit. */
    private static final int MORE_ROUNDS = 8;

    /** A move at this speed takes as good as no time. */
    private static final double INSTANT_KM_PER_HOUR = 1e6;

    private EasedCase() {}

    /** For the crews that have no working days of their own. */
    public static ForestCase workingEveryDay(ForestCase forest) {
        return withCalendar(
                forest, EnumSet.allOf(DayOfWeek.class), forest.calendar().lowbeds());
    }

    /** Without time off, and with the whole week for each crew that has working days of its own. Their hours stay the same. */
    public static ForestCase withoutOwnDaysOff(ForestCase forest) {
        WorkingDays everyDay = new WorkingDays(EnumSet.allOf(DayOfWeek.class), List.of());
        return forest.withMachines(forest.machines().stream()
                .map(machine -> machine.withDays(machine.days().weekdays().isEmpty() ? WorkingDays.USUAL : everyDay))
                .toList());
    }

    public static ForestCase withLowbedsForAll(ForestCase forest) {
        return withCalendar(forest, forest.calendar().workingDays(), Integer.MAX_VALUE);
    }

    private static ForestCase withCalendar(ForestCase forest, Set<DayOfWeek> workingDays, int lowbeds) {
        WorkCalendar old = forest.calendar();
        return forest.withYear(
                forest.soFar(),
                new WorkCalendar(old.startEpochDay(), workingDays, old.shiftStartMinute(), lowbeds, old.zone()));
    }

    public static ForestCase withAnyWorkload(ForestCase forest) {
        return withMoves(forest, old -> changed(old, old.lowbedCostPerHour(), 1));
    }

    public static ForestCase withFreeMoves(ForestCase forest) {
        return withMoves(forest, old -> changed(old, 0, old.workloadTolerance()));
    }

    private static Settings.Moves changed(Settings.Moves old, double lowbedCostPerHour, double workloadTolerance) {
        return new Settings.Moves(
                old.roadFactor(),
                old.driveMaxKm(),
                old.driveKmPerHour(),
                old.lowbedKmPerHour(),
                old.lowbedHandlingHours(),
                lowbedCostPerHour,
                old.lowbedUnavailableShare(),
                workloadTolerance,
                old.rounds());
    }

    /** Such moves also cost nothing, and need none of the lowbed's hours. */
    public static ForestCase withInstantMoves(ForestCase forest) {
        return withMoves(
                forest,
                old -> new Settings.Moves(
                        old.roadFactor(),
                        old.driveMaxKm(),
                        INSTANT_KM_PER_HOUR,
                        INSTANT_KM_PER_HOUR,
                        0,
                        old.lowbedCostPerHour(),
                        old.lowbedUnavailableShare(),
                        old.workloadTolerance(),
                        old.rounds()));
    }

    private static ForestCase withMoves(ForestCase forest, UnaryOperator<Settings.Moves> change) {
        Settings old = forest.settings();
        return forest.withSettings(new Settings(
                old.name(),
                old.currency(),
                old.rules(),
                change.apply(old.moves()),
                old.costs(),
                old.uncertainty(),
                old.study(),
                old.weights(),
                old.placeholders()));
    }

    public static ForestCase withoutFreeze(ForestCase forest) {
        PreviousPlan old = forest.soFar().previous();
        return old == null ? forest : withPrevious(forest, old, old.changeCost(), 0);
    }

    /** Outside the freeze. */
    public static ForestCase withFreeChanges(ForestCase forest) {
        PreviousPlan old = forest.soFar().previous();
        return old == null ? forest : withPrevious(forest, old, 0, old.frozenPeriods());
    }

    private static ForestCase withPrevious(ForestCase forest, PreviousPlan old, double changeCost, int frozenPeriods) {
        PreviousPlan previous = new PreviousPlan(
                old.name(),
                old.targets(),
                old.stops(),
                old.lost(),
                changeCost,
                frozenPeriods,
                old.provedWithin(),
                old.netProfit());
        return forest.withYear(forest.soFar().withPrevious(previous), forest.calendar());
    }

    public static ForestCase withAnyLowbedHours(ForestCase forest) {
        return forest.withPeriods(period -> period.withMoveLimits(Double.POSITIVE_INFINITY, period.rounds()));
    }

    public static ForestCase withMoreRounds(ForestCase forest) {
        return forest.withPeriods(period -> period.withMoveLimits(period.lowbedHours(), period.rounds() + MORE_ROUNDS));
    }

    public static ForestCase withRoomForAll(ForestCase forest) {
        return forest.withBlocks(block -> new Block(
                block.name(),
                block.stumpagePerM3(),
                block.visitCost(),
                Math.max(block.maxMachines(), forest.machines().size()),
                block.harvesting(),
                block.volumes(),
                block.closedPeriods(),
                block.closedToHauling(),
                block.cutUntil()));
    }
}
