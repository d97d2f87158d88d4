package dev.forecut.anticipation.calendar;

/** What only so many machines can have at once: the lowbeds, or the room on a block. Each berth is booked forward in time only. */
final class Berths {
    private final long[] freeFrom;

    Berths(int count, int machines) {
        freeFrom = new long[Math.min(count, machines)];
    }

    long firstFree() {
        long first = Shifts.NEVER;
        for (long time : freeFrom) {
            first = Math.min(first, time);
        }
        return first;
    }

    boolean hasTwoFreeAt(long time) {
        int free = 0;
        for (long from : freeFrom) {
            free += from <= time ? 1 : 0;
        }
        return free > 1;
    }

    /** Takes the berth that came free last, which leaves the others to machines that could start sooner. */
    void book(long start, long end) {
        int best = -1;
        for (int berth = 0; berth < freeFrom.length; berth++) {
            if (freeFrom[berth] <= start && (best < 0 || freeFrom[berth] > freeFrom[best])) {
                best = berth;
            }
        }
        freeFrom[best] = end;
    }
}
