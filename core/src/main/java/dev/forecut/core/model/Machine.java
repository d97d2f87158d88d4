package dev.forecut.core.model;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One contractor's set, such as a processor and its forwarder.
 *
 * @param system the one that it is planned in. A machine with a home, rates, a limit or terms of hire has one to itself.
 * @param hours its hours in each period; 0 where it cannot work, or is not hired
 * @param statedSystem the one that the case names for it
 * @param hire null unless it is for hire
 */
public record Machine(
        String name,
        int system,
        int startBlock,
        List<Double> hours,
        double productivityFactor,
        double moveFactor,
        int statedSystem,
        @Nullable Home home,
        @Nullable Hire hire,
        WorkingDays days)
        implements Serializable {
    public Machine {
        hours = List.copyOf(hours);
    }

    public boolean hasOwnSystem() {
        return system != statedSystem;
    }

    /** Whether it has time off, or working days of its own. */
    public boolean hasOwnDays() {
        return !days.equals(WorkingDays.USUAL);
    }

    public Machine inSystem(int own) {
        return new Machine(
                name, own, startBlock, hours, productivityFactor, moveFactor, statedSystem, home, hire, days);
    }

    public Machine withHours(List<Double> changed) {
        return with(changed, hire, days);
    }

    public Machine withHire(@Nullable Hire terms) {
        return with(hours, terms, days);
    }

    public Machine withDays(WorkingDays changed) {
        return with(hours, hire, changed);
    }

    private Machine with(List<Double> byPeriod, @Nullable Hire terms, WorkingDays dates) {
        return new Machine(
                name, system, startBlock, byPeriod, productivityFactor, moveFactor, statedSystem, home, terms, dates);
    }
}
