package dev.forecut.anticipation.annealing;

/**
 * An exchange of two strings of consecutive stays, each given by its first index and its length. Either string may be
 * empty.
 */
record Trade(int index, int length, int otherIndex, int otherLength) {
    /**
     * Finds a trade that brings {@code stay} of {@code theirs} to {@code place} in {@code mine}. Both strings begin at
     * those positions if {@code beginsThere}, and otherwise end there. Their lengths are chosen to minimise the added
     * lowbed hours plus a penalty for unequal work. Returns an empty trade if every choice adds too much.
     */
    static Trade withLeastRiding(
            Stays mine, int place, Stays theirs, int stay, boolean beginsThere, AnnealingTuning tuning) {
        int step = beginsThere ? 1 : -1;
        int room = longestString(mine, beginsThere ? place : place - 1, step, theirs, tuning);
        int otherRoom = longestString(theirs, stay, step, mine, tuning);
        double perM3 = tuning.unmatchedHour() / mine.rate(theirs.blocks[stay]);
        Trade best = new Trade(place, 0, stay, 0);
        double least = tuning.mostAddedRideHours();
        for (int length = 0; length <= room; length++) {
            for (int otherLength = 1; otherLength <= otherRoom; otherLength++) {
                int index = beginsThere ? place : place - length;
                int otherIndex = beginsThere ? stay : stay + 1 - otherLength;
                double hours = addedRideHours(mine, index, length, theirs, otherIndex, otherLength)
                        + addedRideHours(theirs, otherIndex, otherLength, mine, index, length)
                        + perM3 * Math.abs(mine.m3(index, length) - theirs.m3(otherIndex, otherLength));
                if (hours < least) {
                    least = hours;
                    best = new Trade(index, length, otherIndex, otherLength);
                }
            }
        }
        return best;
    }

    /**
     * How many stays can be given away, counting from {@code first} in the direction {@code step}. The count ends at a
     * block that the taker cannot cut, since the case may have no distance to such a block.
     */
    private static int longestString(Stays giver, int first, int step, Stays taker, AnnealingTuning tuning) {
        int length = 0;
        for (int stay = first;
                length <= tuning.longestString()
                        && stay >= 0
                        && stay < giver.count
                        && taker.rate(giver.blocks[stay]) > 0;
                stay += step) {
            length++;
        }
        return length;
    }

    /** How much longer the rides to and from a string would be, with a string of other stays in its place. */
    private static double addedRideHours(
            Stays own, int index, int length, Stays other, int otherIndex, int otherLength) {
        return rideHoursAround(own, index, length, other, otherIndex, otherLength)
                - rideHoursAround(own, index, length, own, index, length);
    }

    private static double rideHoursAround(
            Stays own, int index, int length, Stays other, int otherIndex, int otherLength) {
        int from = own.before(index);
        int end = otherLength == 0 ? from : other.blocks[otherIndex + otherLength - 1];
        return (otherLength == 0 ? 0 : own.rideHours(from, other.blocks[otherIndex]))
                + (index + length < own.count ? own.rideHours(end, own.blocks[index + length]) : 0);
    }

    void make(Stays mine, Stays theirs) {
        for (int stay = 0; stay < otherLength; stay++) {
            theirs.give(otherIndex, mine, index + length + stay);
        }
        for (int stay = 0; stay < length; stay++) {
            mine.give(index, theirs, otherIndex + stay);
        }
    }
}
