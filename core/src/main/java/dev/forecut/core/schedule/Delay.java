package dev.forecut.core.schedule;

/**
 * A step that does not hold by the clock. One without volume is a move that is left out.
 *
 * @param lateM3 what is not cut in the step's period
 * @param undoneM3 the part of that which is never cut, because the block closes or the horizon ends
 */
public record Delay(Schedule.Step step, double lateM3, double undoneM3, Reason reason) {
    /** What cost the machine most time in that period, or in the last one in which it lost any. */
    public enum Reason {
        /** The working days have fewer hours than the machine. */
        WORKING_DAYS,
        CROWDING,
        LOWBED,
        /** It must stay until others have cleared its start block. */
        START_BLOCK,
        /** It has put a move off, which would have run into a day off or past the end of a contract. */
        DAYS_OFF,
        /** It has put off a move of a period for which it is not hired, or in which it has no hours. */
        LAID_OFF
    }
}
