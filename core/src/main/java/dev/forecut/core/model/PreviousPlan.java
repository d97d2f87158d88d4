package dev.forecut.core.model;

import dev.forecut.core.schedule.Schedule;
import java.io.Serializable;
import java.util.List;

/**
 * An earlier plan for the year, as far as its names are still the case's.
 *
 * @param name what results call it
 * @param targets of the past too
 * @param stops of its machines from now on, each machine's in order; none if it has no schedule
 * @param lost its targets to come on blocks, periods or systems that the case no longer has
 * @param changeCost what adding or dropping a visit must earn; NaN for the default
 * @param frozenPeriods from now
 * @param provedWithin the money by which it may have been below the best plan of its time; NaN if that is not known
 * @param netProfit the one that it stated; NaN if it stated none, or began in another period than the case now does
 */
public record PreviousPlan(
        String name,
        List<Target> targets,
        List<Assignment> stops,
        List<LostTarget> lost,
        double changeCost,
        int frozenPeriods,
        double provedWithin,
        double netProfit)
        implements Serializable {
    public PreviousPlan {
        targets = List.copyOf(targets);
        stops = List.copyOf(stops);
        lost = List.copyOf(lost);
    }

    /** One of the same case, with nothing frozen. */
    public static PreviousPlan of(
            String name, List<Target> targets, Schedule schedule, double changeCost, double netProfit) {
        List<Assignment> stops = schedule.steps().stream()
                .map(step -> new Assignment(step.machine(), step.period(), step.block(), step.m3()))
                .toList();
        return new PreviousPlan(name, targets, stops, List.of(), changeCost, 0, Double.NaN, netProfit);
    }

    /** A machine on a block, and what it cuts there. */
    public record Assignment(int machine, int period, int block, double m3) implements Serializable {}

    /** A target, by its names. That of its machine may be empty. */
    public record LostTarget(String block, String period, String system, String machine, double m3)
            implements Serializable {}
}
