package dev.forecut.scoring;

/**
 * What the scorer adds up over a plan, apart from broken rules. The first five are real money. The others only steer a
 * search.
 */
public enum Measure {
    /** Stumpage, harvesting and travel, less the standby that the work spares. */
    CUTTING_COST,
    VISIT_COST,
    ROAD_COST,
    /** The cost of the machines that are for hire, including standby for all their hired hours. */
    HIRE_COST,
    MOVE_COST,
    /** The penalty for departing from the previous plan, which is the least that the changes must earn. */
    CHANGE_COST,
    MOVES,
    /** Moves onto a block that crews have left, and that none is on. */
    RETURNS,
    /** The hours that machines ride on the lowbed, without loading and before any move factor. */
    ROAD_HOURS,
    /** Blocks that are begun and not cleared. */
    UNFINISHED_BLOCKS,
    /** Stops with less than about a shift of work, or none. */
    SHORT_STOPS,
    /** Moves onto a block on which the machine's system has no work in that period or the next. */
    NEEDLESS_MOVES,
    /** What crews cannot cut while they wait for another crew to leave a block. */
    WAITING_M3,
    /**
     * The volume by which the plan misses the rules that force work, such as deadlines. These count as missed rather
     * than broken, because it may be impossible for any plan to keep them.
     */
    MISSED_M3,
    MISSED_RULES
}
