package dev.forecut.core.model;

import java.io.Serializable;
import java.util.List;

/**
 * One contractor's set, such as a processor and its forwarder.
 *
 * @param hours its hours in each period; 0 where it is not hired
 */
public record Machine(
        String name, int system, int startBlock, List<Double> hours, double productivityFactor, double moveFactor)
        implements Serializable {
    public Machine {
        hours = List.copyOf(hours);
    }

    public Machine withHours(List<Double> changed) {
        return new Machine(name, system, startBlock, changed, productivityFactor, moveFactor);
    }
}
