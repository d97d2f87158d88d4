package dev.forecut.scoring;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Carries an edit through the rest of a crew's year, delaying later stays as far as necessary. A stay that is delayed
 * past the closing of its block would hold the crew there until the block reopens, perhaps next winter. Such a stay is
 * shortened instead, and the rest of its wood is left standing. So is a stay that is delayed past the end of the year.
 *
 * <p>A stay that would begin with less than {@code min_visit_m3} at the very end of a period is postponed to the next.
 * Locked stays are never changed.
 */
public final class Ripple {
    /** A stay that would keep less than this share of its volume is not worth the move. */
    private static final double LEAST_SHARE_KEPT = 0.05;

    /**
     * Writing the computed periods back into the stays can shift them a little, so it is done up to this many times.
     */
    private static final int MOST_DATINGS = 3;

    /**
     * Wood of one stay that is left standing.
     *
     * @param place the index of the stay among its machine's stays, after the earlier shortenings have been applied
     * @param isWhole whether the stay is taken out
     */
    public record Shortening(int machine, int place, int block, double m3, boolean isWhole) {}

    /** The sequence after an edit, with the periods in which its stays now fall. */
    public record Settled(Sequence sequence, List<Shortening> shortenings) {}

    private final Operations operations;
    private final Set<Integer> machines;
    private final Function<Sequence, LaidOut> layout;

    /** {@code machines} are those whose stays were edited. The stays of other machines are not changed. */
    public Ripple(Operations operations, Set<Integer> machines, Function<Sequence, LaidOut> layout) {
        this.operations = operations;
        this.machines = new TreeSet<>(machines);
        this.layout = layout;
    }

    public Settled settle(Sequence edited) {
        List<Shortening> shortenings = new ArrayList<>();
        LaidOut laidOut = layout.apply(edited);
        for (Sequence mended = mended(laidOut, shortenings);
                !mended.equals(laidOut.sequence());
                mended = mended(laidOut, shortenings)) {
            laidOut = layout.apply(mended);
        }
        Sequence dated = dated(laidOut);
        for (int dating = 1; dating < MOST_DATINGS && !dated.equals(laidOut.sequence()); dating++) {
            laidOut = layout.apply(dated);
            dated = dated(laidOut);
        }
        return new Settled(dated, List.copyOf(shortenings));
    }

    /**
     * Repairs only the first stay of each machine that does not fit, since that may change the room for later ones.
     */
    private Sequence mended(LaidOut laidOut, List<Shortening> shortenings) {
        Map<Integer, List<Tours.Stop>> stops = laidOut.stopsByRow();
        Sequence sequence = laidOut.sequence();
        Sequence mended = sequence;
        for (int machine : machines) {
            List<Stay> stays = new ArrayList<>(sequence.of(machine));
            for (int place = 0; place < stays.size(); place++) {
                Stay stay = stays.get(place);
                List<Tours.Stop> own = stops.getOrDefault(sequence.firstRow(machine) + place, List.of());
                List<Stay> fitting = stay.isLocked() ? List.of(stay) : fitted(machine, place, stay, own, shortenings);
                if (!fitting.equals(List.of(stay))) {
                    stays.remove(place);
                    stays.addAll(place, fitting);
                    mended = mended.with(machine, stays);
                    break;
                }
            }
        }
        return mended;
    }

    /** Returns what replaces a stay: the stay unchanged, postponed or shortened, or an empty list to remove it. */
    private List<Stay> fitted(int machine, int place, Stay stay, List<Tours.Stop> stops, List<Shortening> shortenings) {
        int closing = closing(machine, stay);
        List<Tours.Stop> work = stops.stream()
                .filter(stop -> stop.period() < closing && stop.m3() > 0)
                .toList();
        double leastM3 = new VisitLimits(operations.conditions()).leastM3(stay.block());
        if (work.size() > 1
                && work.get(0).m3() < leastM3 - RuleUse.KEPT_WITHIN_M3
                && work.get(1).period() > Math.max(work.get(0).period(), stay.fromPeriod())) {
            return List.of(stay.between(
                    work.get(1).period(), Math.max(stay.toPeriod(), work.get(1).period())));
        }
        double doneM3 = work.stream().mapToDouble(Tours.Stop::m3).sum();
        if (doneM3 >= stay.m3() - RuleUse.KEPT_WITHIN_M3) {
            return List.of(stay);
        }
        double keptM3 = doneM3 >= Math.max(LEAST_SHARE_KEPT * stay.m3(), leastM3) ? Math.floor(doneM3) : 0;
        shortenings.add(new Shortening(machine, place, stay.block(), stay.m3() - keptM3, keptM3 == 0));
        return keptM3 > 0 ? List.of(stay.withM3(keptM3)) : List.of();
    }

    /**
     * The first period after the stay's last in which the crew has hours but the block is closed. Returns the number
     * of periods if there is none.
     */
    private int closing(int machine, Stay stay) {
        return IntStream.range(
                        stay.toPeriod() == Stay.UNSTATED ? operations.periods() : stay.toPeriod() + 1,
                        operations.periods())
                .filter(period -> operations.hours(machine, period) > 0 && !operations.isOpen(stay.block(), period))
                .findFirst()
                .orElse(operations.periods());
    }

    private Sequence dated(LaidOut laidOut) {
        Sequence all = laidOut.withPeriods();
        Sequence dated = laidOut.sequence();
        for (int machine : machines) {
            dated = dated.with(machine, all.of(machine));
        }
        return dated;
    }
}
