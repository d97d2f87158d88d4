package dev.forecut.scoring;

import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A sequence after {@link SequenceLayout} has laid it out at full pace.
 *
 * @param tours each stop carries the number of its row. A stay that may be spread also has a stop without volume in
 *     each later period that it may use.
 * @param findings for work that is not done, and for stays that run past their last period
 * @param spreadRows the rows whose volume may be shared among their stops as pays best
 */
public record LaidOut(Sequence sequence, Tours tours, List<Finding> findings, Set<Integer> spreadRows) {
    public LaidOut {
        findings = List.copyOf(findings);
        spreadRows = Set.copyOf(spreadRows);
    }

    /** By row: its stops, in order. A row that is never begun is left out. */
    public Map<Integer, List<Tours.Stop>> stopsByRow() {
        return tours.stops().stream().collect(Collectors.groupingBy(Tours.Stop::row));
    }

    /** Whether a row is wholly done, within the periods that it states. */
    public boolean keeps(int row) {
        Stay stay = sequence.rows().get(row).stay();
        List<Tours.Stop> own = stopsByRow().getOrDefault(row, List.of());
        return !own.isEmpty()
                && own.stream().mapToDouble(Tours.Stop::m3).sum() >= stay.m3() - RuleUse.KEPT_WITHIN_M3
                && (stay.toPeriod() == Stay.UNSTATED || own.get(own.size() - 1).period() <= stay.toPeriod());
    }

    /**
     * The same rows with the periods in which they begin and end. A later end that a row states is kept, since the
     * planner allowed it, and so are the periods that a locked row states.
     */
    public Sequence withPeriods() {
        Map<Integer, List<Tours.Stop>> stops = stopsByRow();
        return sequence.changed((row, stay) -> {
            List<Tours.Stop> own = stops.get(row);
            if (own == null) {
                return stay;
            }
            int first = own.get(0).period();
            int last = own.get(own.size() - 1).period();
            return stay.isLocked() ? stay.orBetween(first, last) : stay.between(first, Math.max(stay.toPeriod(), last));
        });
    }

    /**
     * Returns the sequence with each unlocked row reduced to the volume that was laid out, so that it causes no
     * finding. The rows of {@code fixedMachines} are not changed.
     */
    public Sequence asDone(Set<Integer> fixedMachines) {
        Map<Integer, List<Tours.Stop>> stops = stopsByRow();
        List<Sequence.Row> rows = withPeriods().rows();
        List<List<Stay>> stays = sequence.stays().stream()
                .<List<Stay>>map(own -> new ArrayList<>())
                .toList();
        for (int row = 0; row < rows.size(); row++) {
            Stay stay = rows.get(row).stay();
            List<Stay> own = stays.get(rows.get(row).machine());
            List<Tours.Stop> made = stops.get(row);
            if (stay.isLocked() || fixedMachines.contains(rows.get(row).machine())) {
                own.add(stay);
            } else if (made != null) {
                double m3 = made.stream().mapToDouble(Tours.Stop::m3).sum();
                own.add(new Stay(stay.block(), m3).between(stay.fromPeriod(), stay.toPeriod()));
            }
        }
        return new Sequence(stays);
    }
}
