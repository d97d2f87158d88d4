package dev.forecut.anticipation.annealing;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import java.util.SplittableRandom;

/**
 * The edits that change the {@link Stays} of one or two machines over a run of consecutive periods. An edit removes or
 * inserts strings (consecutive stays), compensates for the hours that this adds or frees, and lays the work out again.
 */
final class StayEdits {
    private final Sites sites;
    private final Operations operations;
    private final Scorer scorer;
    private final AnnealingTuning tuning;
    private final SplittableRandom random;
    private final Stays mine;
    private final Stays theirs;

    /** The mean number of periods in a run. */
    private final double meanRun;

    /** The period that the edit is about. */
    private int period;

    /** {@code stays} is about how many stays a plan has. */
    StayEdits(Sites sites, Scorer scorer, int stays, AnnealingTuning tuning, SplittableRandom random) {
        this.sites = sites;
        this.scorer = scorer;
        this.tuning = tuning;
        this.random = random;
        operations = sites.operations;
        mine = new Stays(sites, scorer);
        theirs = new Stays(sites, scorer);
        meanRun = Math.max(
                2,
                Math.min(operations.periods() / 2.0, tuning.staysInARun() * sites.slots.length / Math.max(1, stays)));
    }

    long periodsWalked() {
        return mine.periodsWalked + theirs.periodsWalked;
    }

    /** Reads a run of periods around a machine's period, and edits it. */
    void make(Edit edit, int machine, int when) {
        period = when;
        readAround(mine, machine, period);
        switch (mine.count == 0 ? Edit.REPLACE : edit) {
            case ADJOIN -> adjoin();
            case REORDER -> reorder(random.nextInt(mine.count), random.nextInt(mine.count));
            case CHANGE_PACE -> changePace();
            case MOVE_AHEAD -> moveAhead();
            case JOIN -> join();
            case TRADE -> trade();
            case TRADE_TAILS -> tradeTails();
            default -> replace();
        }
    }

    private void readAround(Stays stays, int machine, int when) {
        int length = 1;
        while (length < 2 * operations.periods() && random.nextDouble() * meanRun > 1) {
            length++;
        }
        int first = when - random.nextInt(length);
        stays.read(machine, Math.max(0, first), Math.min(operations.periods(), first + length) - 1);
    }

    /** Takes a string out, and puts in blocks that have wood left. */
    private void replace() {
        int index = random.nextInt(mine.count + 1);
        int removed = Math.min(mine.count - index, random.nextInt(tuning.longestString() + 1));
        for (int stay = 0; stay < removed; stay++) {
            mine.remove(index);
        }
        for (int added = random.nextInt(removed == 0 ? 1 : 0, tuning.longestString() + 1); added > 0; added--) {
            int block = standingBlock(index);
            if (block >= 0 && mine.indexOf(block) < 0) {
                mine.insert(index++, block, scorer.leftM3(block), Tour.NO_ROW);
            }
        }
        finish(mine, true);
    }

    /**
     * Picks a block to insert at an index: one that a rule requires, or else the most profitable of a few random
     * blocks with wood left. Returns -1 if none is found.
     */
    private int standingBlock(int index) {
        if (sites.dueBlocks.length > 0) {
            int due = sites.dueBlocks[random.nextInt(sites.dueBlocks.length)];
            if (hasWood(due) && random.nextBoolean()) {
                return due;
            }
        }
        int[] blocks = sites.blocksOf(mine.machine);
        int best = -1;
        double most = Double.NEGATIVE_INFINITY;
        int rivals = 1 + random.nextInt(tuning.rivals());
        for (int tried = 0; tried < tuning.tries() * rivals && rivals > 0 && blocks.length > 0; tried++) {
            int block = tried == 0 && random.nextInt(tuning.tries()) == 0
                    ? mine.before(index)
                    : blocks[random.nextInt(blocks.length)];
            if (hasWood(block)) {
                double worth = sites.marginPerHour(mine.machine, block, period);
                best = worth > most ? block : best;
                most = Math.max(most, worth);
                rivals--;
            }
        }
        return best;
    }

    private boolean hasWood(int block) {
        return sites.canCut(mine.machine, block, period) && scorer.leftM3(block) > RuleUse.KEPT_WITHIN_M3;
    }

    /**
     * Picks a stay and puts a nearby block just before or after it. The block comes from the machine's other stays,
     * from standing wood, or from a trade.
     */
    private void adjoin() {
        int index = random.nextInt(mine.count + 1);
        boolean isAfter = index == mine.count || random.nextBoolean();
        int[] near = sites.nearestTo(isAfter ? mine.before(index) : mine.blocks[index]);
        if (near.length == 0) {
            return;
        }
        int block = near[(int) (tuning.meanNeighbourRank() * random.nextExponential()) % near.length];
        int own = mine.indexOf(block);
        if (own >= 0) {
            reorder(own, own < index ? index - 1 : index);
        } else if (hasWood(block) && random.nextInt(4) > 0) {
            int removed = random.nextInt(tuning.longestString() + 1);
            int place = isAfter ? index : Math.max(0, index - removed);
            for (int stay = 0; stay < removed && place < mine.count; stay++) {
                mine.remove(place);
            }
            mine.insert(place, block, scorer.leftM3(block), Tour.NO_ROW);
            finish(mine, true);
        } else if (mine.rate(block) > 0 && readWorkOn(block) && theirs.indexOf(block) >= 0) {
            swap(Trade.withLeastRiding(mine, index, theirs, theirs.indexOf(block), isAfter, tuning));
        }
    }

    /** At random, either moves one stay to another position or reverses the stays between the two positions. */
    private void reorder(int from, int to) {
        if (random.nextBoolean()) {
            mine.give(from, mine, to);
        } else {
            for (int place = Math.min(from, to), end = Math.max(from, to); place < end; place++) {
                mine.give(end, mine, place);
            }
        }
        mine.layOut(random.nextBoolean());
    }

    /** A share from -1 to 1 that is mostly small. */
    private double step() {
        return random.nextDouble(-1, 1) * random.nextDouble() * random.nextDouble();
    }

    /** Randomly raises or lowers the hours worked in the period, sometimes to none or to all that fit. */
    private void changePace() {
        double share = random.nextInt(4) == 0 ? Math.signum(step()) : step();
        mine.changePace(period, share * operations.plannedHours(mine.machine, period));
        mine.layOut(true);
    }

    private void moveAhead() {
        mine.toggleMovingAhead(period);
        mine.layOut(true);
    }

    /**
     * Merges other work on the same block into one of this machine's stays, and may hand back a stay of similar
     * volume.
     */
    private void join() {
        int stay = random.nextInt(mine.count);
        int block = mine.blocks[stay];
        if (!readWorkOn(block)) {
            return;
        }
        int place = 0;
        double takenM3 = 0;
        for (int other = theirs.count - 1; other >= 0; other--) {
            if (theirs.blocks[other] == block) {
                takenM3 += theirs.m3[other];
                theirs.remove(other);
                place = other;
            }
        }
        mine.m3[stay] += takenM3;
        int given = nearestInSize(mine, takenM3, 1, stay);
        if (given >= 0 && random.nextDouble() < tuning.matchedShare()) {
            mine.give(given, theirs, random.nextInt(4) == 0 ? random.nextInt(theirs.count + 1) : place);
        }
        finishBoth();
    }

    /**
     * The start of a string of {@code length} stays whose volume is close to {@code wantedM3}, chosen with some noise,
     * or -1 if there is none. The index {@code barred} is never returned.
     */
    private int nearestInSize(Stays stays, double wantedM3, int length, int barred) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index + length <= stays.count; index++) {
            double difference = Math.abs(stays.m3(index, length) - wantedM3) * (0.5 + random.nextDouble());
            if (difference < least && index != barred) {
                least = difference;
                best = index;
            }
        }
        return best;
    }

    /** Reads some other work on the block into {@link #theirs}. False if there is none. */
    private boolean readWorkOn(int block) {
        int[] slots = scorer.presentOn(block);
        int offset = slots.length == 0 ? 0 : random.nextInt(slots.length);
        for (int step = 0; step < slots.length; step++) {
            int slot = slots[(step + offset) % slots.length];
            int machine = slot % operations.machines();
            int when = slot / operations.machines();
            if (scorer.tour(machine, when).stopsOn(block) && readOther(machine, when)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Reads a run around another machine-period into {@link #theirs}. Returns false if that machine may not be edited,
     * or if {@link #mine} already covers that machine and period.
     */
    private boolean readOther(int machine, int when) {
        if (!sites.isFree(machine) || (machine == mine.machine && when >= mine.first && when <= mine.last)) {
            return false;
        }
        readAround(theirs, machine, when);
        if (machine == mine.machine && theirs.first <= mine.last && theirs.last >= mine.first) {
            theirs.read(
                    machine,
                    when < mine.first ? theirs.first : mine.last + 1,
                    when < mine.first ? mine.first - 1 : theirs.last);
        }
        return true;
    }

    /** Two machines exchange their stays from a random one to the end of the run, as in a 2-opt* move. */
    private void tradeTails() {
        int other = random.nextInt(operations.machines());
        if (other != mine.machine && sites.isFree(other)) {
            theirs.read(other, mine.first, mine.last);
            int index = random.nextInt(mine.count + 1);
            int otherIndex = random.nextInt(theirs.count + 1);
            swap(new Trade(index, mine.count - index, otherIndex, theirs.count - otherIndex));
        }
    }

    /**
     * Exchanges a string of stays with the nearest of a few random machines, at about the same time or in any period.
     */
    private void trade() {
        int index = random.nextInt(mine.count + 1);
        int machines = operations.machines();
        int best = -1;
        double nearest = Double.POSITIVE_INFINITY;
        boolean isSoon = random.nextBoolean();
        for (int rival = random.nextInt(tuning.rivals()); rival >= 0; rival--) {
            int slot = sites.slots[random.nextInt(sites.slots.length)];
            int then = isSoon
                    ? Math.max(0, Math.min(operations.periods() - 1, period + random.nextInt(-1, 2)))
                    : slot / machines;
            Tour tour = scorer.tour(slot % machines, then);
            int block = tour.before(random.nextInt(tour.stops() + 1), scorer.start(slot % machines, then));
            double hours = mine.rate(block) > 0 ? operations.rideHours(mine.before(index), block) : Double.MAX_VALUE;
            best = hours < nearest ? then * machines + slot % machines : best;
            nearest = Math.min(nearest, hours);
        }
        if (readOther(best % machines, best / machines)) {
            int length = Math.min(mine.count - index, stringLength());
            int otherLength = Math.min(theirs.count, stringLength());
            int otherIndex = length > 0 && otherLength > 0 && random.nextDouble() < tuning.matchedShare()
                    ? nearestInSize(theirs, mine.m3(index, length), otherLength, -1)
                    : random.nextInt(theirs.count - otherLength + 1);
            swap(new Trade(index, length, otherIndex, otherLength));
        }
    }

    private int stringLength() {
        return (1 + random.nextInt(tuning.longestString() + 2)) / 2;
    }

    private void swap(Trade trade) {
        if (trade.length() + trade.otherLength() > 0) {
            trade.make(mine, theirs);
            finishBoth();
        }
    }

    /**
     * Lays out both runs. If they belong to the same machine, the earlier may not grow, or it could overlap the later.
     */
    private void finishBoth() {
        boolean areApart = mine.machine != theirs.machine;
        finish(mine, areApart || mine.first > theirs.first);
        finish(theirs, areApart || theirs.first > mine.first);
    }

    /** Makes up for the hours that an edit added or freed, in one of several ways, and lays the stays out. */
    private void finish(Stays stays, boolean mayRunOn) {
        int way = random.nextInt(8);
        if (way < 3 && stays.count > 0) {
            int stay = unfinishedStay(stays);
            double excessM3 = stays.excessHours(way == 0) * stays.rate(stays.blocks[stay]);
            stays.m3[stay] =
                    Math.max(0, stays.m3[stay] - Math.max(excessM3, -Math.max(0, scorer.leftM3(stays.blocks[stay]))));
        } else if (way < 5) {
            stays.changePace(random.nextInt(stays.first, stays.last + 1), stays.excessHours(false));
        } else if (way == 5) {
            stays.hurry();
        }
        stays.layOut(mayRunOn && random.nextBoolean());
    }

    /** Picks a random stay, preferring one on a block that has wood left. */
    private int unfinishedStay(Stays stays) {
        int stay = random.nextInt(stays.count);
        for (int tried = 0;
                tried < tuning.rivals() && scorer.leftM3(stays.blocks[stay]) < Tolerance.EMPTY_M3;
                tried++) {
            stay = random.nextInt(stays.count);
        }
        return stay;
    }
}
