package dev.forecut.anticipation.problem;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Where one system works in one period, and where its moves may end. Its arrays are shared and must not be changed. */
public final class Worksites {
    private final Job[] jobs;
    private final int[] quickestFirst;
    private final int[] destinations;
    /** By block. */
    private final int[] places;

    private final double targetM3;

    /** Takes the system's targets in the period, and in the one after. */
    Worksites(Conditions conditions, int period, List<Target> now, List<Target> next) {
        ForestCase forest = conditions.forest();
        jobs = new Job[now.size()];
        Arrays.setAll(jobs, index -> {
            Target target = now.get(index);
            return new Job(index, target.block(), period, target.system(), target.m3(), forest.m3PerHour(target));
        });
        quickestFirst = Stream.of(jobs)
                .sorted(Comparator.comparingDouble(job -> -job.m3PerHour()))
                .mapToInt(Job::index)
                .toArray();
        destinations = Stream.concat(now.stream(), next.stream())
                .mapToInt(Target::block)
                .filter(block -> forest.block(block).isOpen(period) && !conditions.isPast(period))
                .distinct()
                .toArray();
        places = new int[forest.blocks().size()];
        Arrays.fill(places, -1);
        for (int place = 0; place < destinations.length; place++) {
            places[destinations[place]] = place;
        }
        targetM3 = now.stream().mapToDouble(Target::m3).sum();
    }

    public Job[] jobs() {
        return jobs;
    }

    /** The jobs' indexes, from the most m³ an hour to the fewest. */
    public int[] quickestFirst() {
        return quickestFirst;
    }

    /** The open blocks with a target in this period or the next. The jobs' blocks come first, in the jobs' order. */
    public int[] destinations() {
        return destinations;
    }

    /** The block's index among the destinations, or -1. */
    public int placeOf(int block) {
        return block < 0 ? -1 : places[block];
    }

    public @Nullable Job jobAt(int block) {
        int place = placeOf(block);
        return place >= 0 && place < jobs.length ? jobs[place] : null;
    }

    public double targetM3() {
        return targetM3;
    }
}
