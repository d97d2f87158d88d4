package dev.forecut.scoring;

import dev.forecut.core.rules.VisitLimits;
import java.util.TreeSet;
import dev.forecut.core.sequence.Stay;
import java.util.Set;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.operations.Operations;
import java.util.Map;
import java.util.List;
import java.util.stream.IntStream;
import java.util.function.Function;
import java.util.ArrayList;
/**
 * Carries an edit through the rest of a crew's year. Later stays are pushed on as far as they must be. One that is pushed past the closing
 * of its block would hold the crew there until the block opens again, which may be next winter. So it is cut short, and the rest of its
 * wood is left standing. The same goes for work that is pushed past the end of the year. Locked stays are never changed.
 */
public final class Ripple {
    /** A stay that would keep less than this share of its volume is not worth the move. */
    private static final double LEAST_SHARE_KEPT = 0.05;

    /** Stating the periods in which the stays fall can shift them a little, so it is done more than once. */
    private static final int MOST_DATINGS = 3;

    /** Wood of one stay that is left standing. */
    public record Shortening(int machine, int block, double m3) {}

    /** The sequence after an edit, with the periods in which its stays now fall. */
    public record Settled(Sequence sequence, List<Shortening> shortenings) {}

    private final Operations operations;
    private final Set<Integer> machines;
    private final Function<Sequence, LaidOut> layout;

    /** Takes the machines whose stays were edited. The others' stay as they are. */
    public Ripple(Operations operations, Set<Integer> machines, Function<Sequence, LaidOut> layout) {
        this.operations = operations;
        this.machines = new TreeSet<>(machines);
        this.layout = layout;
    }

    public Settled settle(Sequence edited) {
        List<Shortening> shortenings = new ArrayList<>();
        LaidOut laidOut = layout.apply(edited);
        for (Sequence shorter = shortened(laidOut, shortenings); !shorter.equals(laidOut.sequence()); shorter = shortened(laidOut, shortenings)) {
            laidOut = layout.apply(shorter);
        }
        Sequence dated = dated(laidOut);
        for (int dating = 1; dating < MOST_DATINGS && !dated.equals(laidOut.sequence()); dating++) {
            laidOut = layout.apply(dated);
            dated = dated(laidOut);
        }
        return new Settled(dated, List.copyOf(shortenings));
    }

    /** With each machine's first stay that does not fit cut short. That may make room for the later ones. */
    private Sequence shortened(LaidOut laidOut, List<Shortening> shortenings) {
        Map<Integer, List<Tours.Stop>> stops = laidOut.stopsByRow();
        Sequence shorter = laidOut.sequence();
        for (int machine : machines) {
            List<Stay> stays = new ArrayList<>(laidOut.sequence().of(machine));
            for (int place = 0; place < stays.size(); place++) {
                Stay stay = stays.get(place);
                int closing = closing(machine, stay);
                double doneM3 = stops.getOrDefault(laidOut.sequence().firstRow(machine) + place, List.of()).stream()
                        .filter(stop -> stop.period() < closing)
                        .mapToDouble(Tours.Stop::m3)
                        .sum();
                if (!stay.isLocked() && doneM3 < stay.m3() - RuleUse.KEPT_WITHIN_M3) {
                    double keptM3 = isWorthAMove(stay, doneM3) ? Math.floor(doneM3) : 0;
                    shortenings.add(new Shortening(machine, stay.block(), stay.m3() - keptM3));
                    if (keptM3 > 0) {
                        stays.set(place, stay.withM3(keptM3));
                    } else {
                        stays.remove(place);
                    }
                    shorter = shorter.with(machine, stays);
                    break;
                }
            }
        }
        return shorter;
    }

    private boolean isWorthAMove(Stay stay, double m3) {
        return m3 >= Math.max(LEAST_SHARE_KEPT * stay.m3(), new VisitLimits(operations.conditions()).leastM3(stay.block()));
    }

    /** The first period after the stay's own in which the crew could work, but not on this block. Without one it is the number of periods. */
    private int closing(int machine, Stay stay) {
        return IntStream.range(stay.toPeriod() == Stay.UNSTATED ? operations.periods() : stay.toPeriod() + 1, operations.periods())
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
