package dev.forecut.anticipation.work;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides in which rounds machines make their stops, so that no block is crowded beyond [4], and so that held machines wait for the
 * {@link LastCuts} on their blocks. It searches by backtracking. That is
 * exponential in the machines that meet, so it gives up after 5,000 steps.
 */
public final class RoundTiming {
    private static final int MOST_STEPS = 5_000;
    private static final int MOST_DEPTH = 1_000;

    private final Sequencing problem;
    private final int period;
    private final int[] starts;
    private final int[][] stops;
    private final int rounds;
    /** The blocks that more machines touch than may be there at once. */
    private final List<Integer> contested = new ArrayList<>();

    private final LastCuts lastCuts;

    private boolean gaveUp;
    private boolean missesACut;

    public RoundTiming(Sequencing problem, int period, int[] starts, int[][] stops) {
        this.problem = problem;
        this.period = period;
        this.starts = starts;
        this.stops = stops;
        rounds = problem.rounds(period);
        lastCuts = LastCuts.of(problem, period, starts, stops);
        // Few blocks are named more often than they have room for, and only those are looked into.
        short[] named = new short[problem.forest().blocks().size()];
        for (int machine = 0; machine < starts.length; machine++) {
            int[] own = stops[machine];
            for (int index = own.length > 0 && own[0] == starts[machine] ? 0 : -1; index < own.length; index++) {
                int block = index < 0 ? starts[machine] : own[index];
                if (block >= 0
                        && named[block]++ == problem.maxMachines(block)
                        && touching(block) > problem.maxMachines(block)) {
                    contested.add(block);
                }
            }
        }
    }

    private int touching(int block) {
        int count = 0;
        for (int machine = 0; machine < starts.length; machine++) {
            count += touches(machine, block) ? 1 : 0;
        }
        return count;
    }

    private boolean touches(int machine, int block) {
        boolean touches = starts[machine] == block;
        for (int stop : stops[machine]) {
            touches |= stop == block;
        }
        return touches && problem.crowds(machine, period, block);
    }

    /** Whether a timing was found that crowds no block. */
    public boolean exists() {
        return contested.isEmpty() || new Search(contested).run();
    }

    /** Whether a search was too long to finish, or had to choose among last cuts, so that finding no timing proves nothing. */
    public boolean gaveUp() {
        return gaveUp;
    }

    /** The number of blocks for which no timing was found. */
    public int crowdedBlocks() {
        if (exists()) {
            return 0;
        }
        return Math.max(1, (int) contested.stream()
                .filter(block -> !new Search(List.of(block)).run())
                .count());
    }

    /** Each machine's block in each round. Blocks that cannot be kept within their limit are left crowded. */
    public int[][] blocksByRound() {
        Search search = new Search(contested, lastCuts.possible);
        if (search.run()) {
            return search.blocks;
        }
        List<Integer> kept = new ArrayList<>();
        int[][] blocks = new Search(kept).blocks;
        for (int block : contested) {
            kept.add(block);
            search = new Search(kept);
            if (search.run()) {
                blocks = search.blocks;
            } else {
                kept.remove(kept.size() - 1);
            }
        }
        return withLastCuts(kept, blocks);
    }

    /** Retimes the stops for one last cut after another, as long as the given blocks stay uncrowded. */
    private int[][] withLastCuts(List<Integer> uncrowded, int[][] without) {
        int[][] blocks = without;
        List<LastCuts.Cut> kept = new ArrayList<>();
        for (LastCuts.Cut cut : lastCuts.possible) {
            kept.add(cut);
            Search search = new Search(uncrowded, kept);
            if (search.run()) {
                blocks = search.blocks;
            } else {
                kept.remove(kept.size() - 1);
                missesACut = true;
                boolean fitsAlone = !kept.isEmpty() && new Search(uncrowded, List.of(cut)).run();
                gaveUp |= fitsAlone;
            }
        }
        return blocks;
    }

    /** The blocks by round with -1 where a held machine has left, or null if the holds cost no stop its work. */
    public int @Nullable [][] workplacesUnderHolds(BitSet blocksLeft) {
        if (lastCuts.leavers.isEmpty() && blocksLeft.isEmpty()) {
            return null;
        }
        int[][] blocks = blocksByRound();
        return missesACut || lastCuts.someAreTooLate() || !blocksLeft.isEmpty()
                ? problem.holds().workplaces(blocks, blocksLeft)
                : null;
    }

    /** Starts from every stop being made as early as it can be, and retimes the machines that the given blocks and cuts concern. */
    private final class Search {
        final int[][] blocks = new int[starts.length][rounds];
        private final List<Integer> limited;
        private final List<LastCuts.Cut> cuts;
        private final int[] involved;
        /** A round in which none of them makes a stop changes nothing, so such rounds can all come last. */
        private final int busyRounds;

        private final int[] stopsMade = new int[starts.length];
        private int steps;

        Search(List<Integer> limited) {
            this(limited, List.of());
        }

        Search(List<Integer> limited, List<LastCuts.Cut> cuts) {
            this.limited = limited;
            this.cuts = cuts;
            int[] found = new int[starts.length];
            int count = 0;
            for (int machine = 0; machine < starts.length; machine++) {
                for (int round = 0; round < rounds; round++) {
                    blocks[machine][round] = blockAfter(machine, Math.min(round + 1, stops[machine].length));
                }
                boolean touchesAny = false;
                for (int block : limited) {
                    touchesAny |= touches(machine, block);
                }
                for (LastCuts.Cut cut : cuts) {
                    touchesAny |= cut.machine() == machine
                            || (starts[machine] == cut.block() && lastCuts.leavers.contains(machine));
                }
                if (touchesAny) {
                    found[count++] = machine;
                }
            }
            involved = Arrays.copyOf(found, count);
            int allStops = 0;
            for (int machine : involved) {
                allStops += stops[machine].length;
            }
            busyRounds = Math.max(1, Math.min(rounds, allStops));
        }

        boolean run() {
            boolean fitsAsItIs = true;
            for (int at = 0; fitsAsItIs && at < rounds * involved.length; at++) {
                fitsAsItIs = isAllowed(at / involved.length, at % involved.length);
            }
            if (fitsAsItIs) {
                return true;
            }
            boolean tooDeep = involved.length * busyRounds > MOST_DEPTH;
            boolean found = !tooDeep && place(0, 0);
            gaveUp |= tooDeep || steps >= MOST_STEPS;
            return found;
        }

        /** In each round a machine goes on to its next stop, or waits if it has rounds to spare. */
        private boolean place(int round, int member) {
            if (member == involved.length) {
                return round + 1 == busyRounds || place(round + 1, 0);
            }
            int machine = involved[member];
            int stopsLeft = stops[machine].length - stopsMade[machine];
            for (int advance = Math.min(1, stopsLeft);
                    advance >= 0 && stopsLeft - advance < busyRounds - round && steps++ < MOST_STEPS;
                    advance--) {
                stopsMade[machine] += advance;
                blocks[machine][round] = blockAfter(machine, stopsMade[machine]);
                if (isAllowed(round, member) && place(round, member + 1)) {
                    return true;
                }
                stopsMade[machine] -= advance;
            }
            return false;
        }

        private boolean isAllowed(int round, int member) {
            return hasRoom(round, member) && (cuts.isEmpty() || !leavesTooSoon(round, involved[member]));
        }

        private boolean leavesTooSoon(int round, int machine) {
            if (blocks[machine][round] == starts[machine] || !lastCuts.leavers.contains(machine)) {
                return false;
            }
            for (LastCuts.Cut cut : cuts) {
                int arrival = Stops.indexOf(blocks[cut.machine()], cut.block());
                if (cut.block() == starts[machine] && (arrival < 0 || arrival >= round)) {
                    return true;
                }
            }
            return false;
        }

        private boolean hasRoom(int round, int member) {
            int block = blocks[involved[member]][round];
            if (!limited.contains(block)) {
                return true;
            }
            int there = 0;
            for (int placed = 0; placed <= member; placed++) {
                there += blocks[involved[placed]][round] == block && problem.crowds(involved[placed], period, block)
                        ? 1
                        : 0;
            }
            return there <= problem.maxMachines(block);
        }

        private int blockAfter(int machine, int made) {
            return made == 0 ? starts[machine] : stops[machine][made - 1];
        }
    }
}
