package dev.forecut.anticipation.calendar;

import dev.forecut.core.model.Site;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Delay;
import dev.forecut.core.schedule.Move;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * One pass through the year, after Giffler and Thompson. The machine that can start soonest goes next, unless it would hold a lowbed or
 * a block that another needs more urgently. A pass takes time in proportion to the steps times the machines.
 */
final class Timing {
    /** The tactic of a period in which moves keep to their period. With any other they may be made in the one before. */
    static final int PLAIN = 0;
    /** Tactics beyond this also turn some of the choices between two machines round, each in its own way. */
    private static final int EARLY_MOVES = 1;

    private static final double SHARE_TURNED_ROUND = 0.3;

    private final Agenda agenda;
    private final Days days;
    private final int[] tactics;
    private final boolean runsOn;
    private final List<CrewProgress> crews;
    private final List<CrewProgress> crewsByName;
    private final Berths lowbeds;
    private final Map<Integer, Berths> blocks = new HashMap<>();
    /** By period: taken by moves of the next. */
    private final double[] earlyLowbedHours;

    private boolean hasWaits;

    /**
     * What a crew would do next.
     *
     * @param ready when it could start if it were alone
     * @param unhindered when other machines no longer hold it up. Only days off make a move start later than that.
     * @param end NEVER if it gives the stop up, at {@code start}
     * @param move STAY for work
     */
    private record Bid(
            CrewProgress crew,
            long ready,
            long unhindered,
            long start,
            long end,
            Move move,
            @Nullable Berths berths,
            Delay.Reason waitsFor) {
        /** One that no days off are in the way of. */
        Bid(
                CrewProgress crew,
                long ready,
                long start,
                long end,
                Move move,
                @Nullable Berths berths,
                Delay.Reason waitsFor) {
            this(crew, ready, start, start, end, move, berths, waitsFor);
        }

        long slack() {
            return crew.slack(start);
        }

        /** The minutes of work that would be late if it waited for another. */
        long harmBehind(Bid other) {
            return Math.max(0, crew.shifts.between(start, other.end) - Math.max(0, slack()));
        }
    }

    /** Takes a tactic for each period. Work that does not run on is given up at its period's end, so each period shows its own lack. */
    Timing(Agenda agenda, int[] tactics, boolean runsOn) {
        this.agenda = agenda;
        this.tactics = tactics.clone();
        this.runsOn = runsOn;
        days = agenda.days;
        crews = agenda.crews();
        crewsByName = agenda.byName.arrange(crews);
        lowbeds = new Berths(agenda.limits.lowbeds(), crews.size());
        earlyLowbedHours = new double[days.periods()];
        for (List<Bid> bids = bids(); !bids.isEmpty(); bids = bids()) {
            carryOut(choose(bids));
        }
    }

    private List<Bid> bids() {
        List<Bid> bids = new ArrayList<>();
        for (CrewProgress crew : crewsByName) {
            if (!crew.isDone()) {
                bids.add(crew.block() == crew.stop().block() ? toWork(crew) : toMove(crew));
            }
        }
        return bids;
    }

    private Bid toWork(CrewProgress crew) {
        TimedStep stop = crew.stop();
        Berths room = blocks.computeIfAbsent(
                stop.block(), block -> new Berths(agenda.limits.mostMachinesOn(block), crews.size()));
        long ready = Math.max(crew.freeFrom(), days.startOf(stop.period()));
        long start = crew.shifts.nextWork(Math.max(ready, room.firstFree()));
        long last = runsOn ? stop.closes() : Math.min(stop.closes(), days.startOf(stop.period() + 1));
        if (crew.workMinutesLeft() == 0) {
            return new Bid(crew, ready, ready, Shifts.NEVER, Move.STAY, null, Delay.Reason.CROWDING);
        }
        if (start >= last) {
            return new Bid(crew, ready, Math.max(ready, last), Shifts.NEVER, Move.STAY, null, Delay.Reason.CROWDING);
        }
        long breaksOff = Math.min(days.startOf(days.periodAt(start) + 1), crew.shifts.workingDays.nextChange(start));
        long end = crew.shifts.after(start, Math.min(crew.shifts.between(start, breaksOff), crew.workMinutesLeft()));
        return new Bid(crew, ready, start, end, Move.STAY, room, Delay.Reason.CROWDING);
    }

    private Bid toMove(CrewProgress crew) {
        TimedStep stop = crew.stop();
        boolean isAsScheduled = crew.block() == stop.step().fromBlock();
        if (!isAsScheduled
                && !agenda.conditions
                        .forest()
                        .roads()
                        .knows(Site.roadside(crew.block()), Site.roadside(stop.block()))) {
            return new Bid(crew, crew.freeFrom(), crew.freeFrom(), Shifts.NEVER, Move.STAY, null, Delay.Reason.LOWBED);
        }
        Move move = isAsScheduled
                ? stop.step().move()
                : agenda.limits.move(crew.machine, stop.period(), crew.block(), stop.block());
        long minutes = isAsScheduled ? stop.moveMinutes() : Math.max(1, Math.round(60 * move.hours()));
        boolean mayBeEarly = tactics[stop.period()] != PLAIN
                && stop.period() > 0
                && agenda.canMoveEarly(stop, move, earlyLowbedHours[stop.period() - 1]);
        long ready = Math.max(crew.freeFrom(), days.startOf(stop.period() - (mayBeEarly ? 1 : 0)));
        Berths berths = move.kind() == Move.Kind.LOWBED ? lowbeds : null;
        long free = berths == null ? 0 : berths.firstFree();
        long cleared = startBlockCleared(crew);
        Delay.Reason waitsFor = cleared > free ? Delay.Reason.START_BLOCK : Delay.Reason.LOWBED;
        if (cleared == Shifts.NEVER) {
            // Those that it waits for are in earlier rounds, so one of them goes first.
            return new Bid(crew, ready, Shifts.NEVER, Shifts.NEVER, move, null, waitsFor);
        }
        long earliest = Math.max(ready, Math.max(free, cleared));
        long unhindered = crew.shifts.nextMove(earliest);
        long start = crew.shifts.nextMove(earliest, minutes);
        if (start + minutes <= stop.closes()) {
            return new Bid(crew, ready, unhindered, start, start + minutes, move, berths, waitsFor);
        }
        long givenUp = Math.max(ready, Math.min(unhindered, stop.closes()));
        boolean isForDaysOff = unhindered + minutes <= stop.closes();
        return new Bid(crew, ready, givenUp, Shifts.NEVER, move, null, isForDaysOff ? Delay.Reason.DAYS_OFF : waitsFor);
    }

    /** When it may leave the block that it must see cleared; 0 if there is none. */
    private long startBlockCleared(CrewProgress crew) {
        int block = crew.hasMoved() ? -1 : StartBlocks.toClear(agenda.conditions, crew.machine);
        return block < 0
                ? 0
                : crews.stream()
                        .mapToLong(other -> other.endsWorkOn(block, crew.stop()))
                        .max()
                        .orElse(0);
    }

    private Bid choose(List<Bid> bids) {
        Bid first = bids.stream()
                .min(Comparator.comparingLong(Bid::start).thenComparingLong(Bid::slack))
                .orElseThrow();
        Berths berths = first.berths;
        if (berths == null) {
            return first;
        }
        return bids.stream()
                .filter(rival -> rival.crew.machine != first.crew.machine
                        && berths.equals(rival.berths)
                        && rival.start < first.end
                        && !berths.hasTwoFreeAt(rival.start)
                        && (first.harmBehind(rival) < rival.harmBehind(first)) != isTurnedRound(first, rival))
                .min(Comparator.comparingLong(Bid::slack))
                .orElse(first);
    }

    private boolean isTurnedRound(Bid first, Bid rival) {
        int tactic = tactics[first.crew.stop().period()];
        return tactic > EARLY_MOVES
                && new SplittableRandom((first.start * 1021 + tactic) * 1021 + agenda.byName.of(rival.crew.machine))
                                .nextDouble()
                        < SHARE_TURNED_ROUND;
    }

    private void carryOut(Bid bid) {
        CrewProgress crew = bid.crew;
        int period = crew.stop().period();
        crew.loses(-agenda.spareMinutes(crew.machine, period), crew.shifts.whyShortIn(period));
        // Other machines are not to blame for the time in which days off would have held a move up anyway.
        long alone = bid.move.kind() == Move.Kind.STAY || bid.end == Shifts.NEVER
                ? bid.ready
                : Math.min(bid.unhindered, crew.shifts.nextMove(bid.ready, bid.end - bid.start));
        long putOff = crew.waits(bid.ready, alone, Delay.Reason.DAYS_OFF)
                + crew.waits(bid.unhindered, bid.start, Delay.Reason.DAYS_OFF);
        long waited = crew.waits(bid.ready, bid.unhindered, bid.waitsFor) - crew.shifts.between(bid.ready, alone);
        hasWaits |= putOff + waited > 0;
        crew.loses(putOff, Delay.Reason.DAYS_OFF);
        crew.loses(waited, bid.waitsFor);
        if (bid.waitsFor == Delay.Reason.DAYS_OFF) {
            // The move is given up, so the whole stop is lost.
            hasWaits = true;
            crew.loses(crew.stop().moveMinutes() + crew.workMinutesLeft(), Delay.Reason.DAYS_OFF);
        }
        if (bid.berths != null) {
            bid.berths.book(bid.start, bid.end);
        }
        if (bid.end == Shifts.NEVER) {
            crew.leaveStop(bid.start);
        } else if (bid.move.kind() == Move.Kind.STAY) {
            crew.work(bid.start, bid.end);
        } else {
            if (bid.start < days.startOf(period)) {
                earlyLowbedHours[period - 1] += bid.move.lowbedHours();
            }
            crew.move(bid.start, bid.end, bid.move);
        }
    }

    int[] tactics() {
        return tactics.clone();
    }

    /** Whether any machine lost time on shift to another, or by putting a move off. */
    boolean hasWaits() {
        return hasWaits;
    }

    List<Delay> delays() {
        return crews.stream().flatMap(crew -> crew.delays().stream()).toList();
    }

    CrewCalendar calendar() {
        return new CrewCalendar(
                days.periodStartDates(),
                crews.stream().flatMap(crew -> crew.rows().stream()).toList(),
                delays(),
                crews.stream().flatMap(crew -> crew.explainWaits().stream()).toList(),
                crews.stream().map(crew -> crew.shifts.minutesPerDay()).toList());
    }
}
