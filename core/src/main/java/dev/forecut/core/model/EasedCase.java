package dev.forecut.core.model;

import java.time.DayOfWeek;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** A case without one of the limits that only the machines' routes run into. What a plan gains there is what the limit costs. */
public final class EasedCase {
    /** So many more stops in a period are as good as no limit. */
    private static final int MORE_ROUNDS = 8;

    private EasedCase() {}

    public static ForestCase workingEveryDay(ForestCase forest) {
        WorkCalendar old = forest.calendar();
        return forest.withYear(
                forest.soFar(),
                new WorkCalendar(
                        old.startEpochDay(), EnumSet.allOf(DayOfWeek.class), old.shiftStartMinute(), old.lowbeds()));
    }

    public static ForestCase withAnyWorkload(ForestCase forest) {
        Settings old = forest.settings();
        Settings.Moves moves = old.moves();
        return forest.withSettings(new Settings(
                old.name(),
                old.currency(),
                old.rules(),
                new Settings.Moves(
                        moves.roadFactor(),
                        moves.driveMaxKm(),
                        moves.driveKmPerHour(),
                        moves.lowbedKmPerHour(),
                        moves.lowbedHandlingHours(),
                        moves.lowbedCostPerHour(),
                        moves.lowbedUnavailableShare(),
                        1,
                        moves.rounds()),
                old.costs(),
                old.uncertainty(),
                old.study(),
                old.weights(),
                old.placeholders()));
    }

    public static ForestCase withoutFreeze(ForestCase forest) {
        PreviousPlan old = forest.soFar().previous();
        return old == null
                ? forest
                : withPrevious(
                        forest,
                        new PreviousPlan(
                                old.targets(),
                                old.stops(),
                                old.lost(),
                                old.changeCost(),
                                0,
                                old.provedWithin(),
                                old.netProfit()));
    }

    /** The same case if its previous plan is frozen, since the freeze then is what binds. */
    public static ForestCase withFreeChanges(ForestCase forest) {
        return withoutFreeze(forest).equals(forest) ? withPrevious(forest, null) : forest;
    }

    private static ForestCase withPrevious(ForestCase forest, @Nullable PreviousPlan previous) {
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
                block.closedToHauling()));
    }
}
