package dev.forecut.core.schedule;

import java.io.Serializable;

/**
 * A limit that keeps a period's targets from being met.
 *
 * @param subject the block for crowding, -1 for the lowbed, and otherwise the system
 * @param missing how much more is needed: hours, rounds, machines on the block, or m³ of workload
 * @param sentence all of that in the planner's words
 */
public record Cause(int period, Limit limit, int subject, double missing, String sentence) implements Serializable {
    /** The limits of the sequencing model. */
    public enum Limit {
        MACHINE_HOURS,
        LOWBED,
        ROUNDS,
        CROWDING,
        WORKLOAD
    }

    /** Whether both name the same limit on the same thing at the same time. */
    public boolean isAbout(Cause other) {
        return period == other.period && limit == other.limit && subject == other.subject;
    }
}
