package dev.forecut.anticipation.annealing;

/** Two strings of stays that change places, each given by its first stay and its length. Either may be empty. */
record Trade(int index, int length, int otherIndex, int otherLength) {
    private static final int LONGEST_STRING = 3;
    /** In lowbed hours: what it counts for that the two strings differ by an hour of work. */
    private static final double UNMATCHED_HOUR = 0.03;
    /** A trade that adds more is seldom kept, and not worth laying out. */
    private static final double MOST_ADDED_HOURS = 1;

    /**
     * Brings one of their stays to a place among mine. Both strings begin there, or both end there. Of their lengths it takes those that
     * add least riding and differ least in work. Both are empty if every trade adds much.
     */
    static Trade withLeastRiding(Stays mine, int place, Stays theirs, int stay, boolean beginsThere) {
        int step = beginsThere ? 1 : -1;
        int room = longestString(mine, beginsThere ? place : place - 1, step, theirs);
        int otherRoom = longestString(theirs, stay, step, mine);
        double perM3 = UNMATCHED_HOUR / mine.rate(theirs.blocks[stay]);
        Trade best = new Trade(place, 0, stay, 0);
        double least = MOST_ADDED_HOURS;
        for (int length = 0; length <= room; length++) {
            for (int otherLength = 1; otherLength <= otherRoom; otherLength++) {
                int index = beginsThere ? place : place - length;
                int otherIndex = beginsThere ? stay : stay + 1 - otherLength;
                double hours = mine.addedLowbedHours(index, length, theirs, otherIndex, otherLength)
                        + theirs.addedLowbedHours(otherIndex, otherLength, mine, index, length)
                        + perM3 * Math.abs(mine.m3(index, length) - theirs.m3(otherIndex, otherLength));
                if (hours < least) {
                    least = hours;
                    best = new Trade(index, length, otherIndex, otherLength);
                }
            }
        }
        return best;
    }

    /** From a stay on, or back. It holds only blocks that the taker can cut, since no other distance need be known. */
    private static int longestString(Stays giver, int first, int step, Stays taker) {
        int length = 0;
        for (int stay = first;
                length < LONGEST_STRING && stay >= 0 && stay < giver.count && taker.rate(giver.blocks[stay]) > 0;
                stay += step) {
            length++;
        }
        return length;
    }

    void make(Stays mine, Stays theirs) {
        for (int stay = 0; stay < otherLength; stay++) {
            mine.insert(index + length + stay, theirs.blocks[otherIndex], theirs.m3[otherIndex]);
            theirs.remove(otherIndex);
        }
        for (int stay = 0; stay < length; stay++) {
            theirs.insert(otherIndex + stay, mine.blocks[index], mine.m3[index]);
            mine.remove(index);
        }
    }
}
