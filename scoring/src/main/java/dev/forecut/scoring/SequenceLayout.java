package dev.forecut.scoring;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.rules.MoveLimits;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lays a sequence out over the periods. A crew moves to its next block in the first period in which it has finished
 * the previous stay, the new stay's {@code from_period} has come and the block is open. It also needs a free round,
 * the lowbed, room on the block, and hours for the move and some work. It then cuts at full pace, continuing into
 * later periods and waiting on the block through any closure.
 *
 * <p>All crews are laid out together, round by round. In a round each crew proposes its next stop, and proposals are
 * withdrawn until the rest fit the lowbed and the blocks. So two crews can swap blocks, and the crew that is ready
 * first is served first.
 */
public final class SequenceLayout {

    /**
     * A crew's next stop. A spare stop belongs to a stay that is already done at full pace. It only reserves the
     * round, in case spreading the work into this period pays.
     */
    private record Proposal(StayQueue crew, Stay stay, int row, boolean begins, boolean isSpare) {
        boolean moves() {
            return stay.block() != crew.walk.standsOn();
        }
    }

    /** One period of one row. */
    private record RowPeriod(int row, int period) {}

    private final Operations operations;
    private final Set<Integer> pressed;
    private final boolean looksAhead;

    /** The rows and periods that may not have a spare stop, or null if the layout has no spare stops at all. */
    private final @Nullable Set<RowPeriod> barredSpares;

    private final List<StayQueue> crews = new ArrayList<>();
    private final double[] standingM3;
    private final Tour[] tours;
    private final Set<Integer> spreadRows = new HashSet<>();
    private final Map<Integer, Integer> arrivals = new TreeMap<>();
    private final BitSet waitingForRoom = new BitSet();
    private final List<Finding> findings;

    private boolean hasGivenWay;
    private int period;
    private int round;
    private double lowbedHours;

    /**
     * The state of the current period: each machine's block in each round so far, the systems that cut on each block,
     * and the time at which a crew left each full block.
     */
    private final List<int[]> places = new ArrayList<>();

    private final Set<CutKey> cuts = new HashSet<>();
    private final Map<Integer, Double> leftAt = new HashMap<>();

    private SequenceLayout(
            Operations operations,
            Sequence sequence,
            Set<Integer> pressed,
            boolean looksAhead,
            @Nullable Set<RowPeriod> barredSpares) {
        this.looksAhead = looksAhead;
        this.operations = operations;
        this.pressed = pressed;
        this.barredSpares = barredSpares;
        standingM3 = IntStream.range(0, operations.blocks())
                .mapToDouble(operations::standingM3)
                .toArray();
        tours = new Tour[operations.periods() * operations.machines()];
        int rows = 0;
        for (int machine = 0; machine < operations.machines(); machine++) {
            crews.add(new StayQueue(operations, machine, sequence.of(machine), rows));
            rows += sequence.of(machine).size();
        }
        for (period = 0; period < operations.periods(); period++) {
            layOutPeriod();
        }
        findings = crews.stream()
                .flatMap(crew -> crew.findingsAtYearEnd(waitingForRoom.get(crew.machine), standingM3).stream())
                .toList();
    }

    /**
     * Lays out a sequence, in which no machine may have a stay on a block that it cannot cut. Normally each machine
     * leaves its part of the capacity reserve unused, and loses hours waiting for a crew that it takes over from.
     *
     * @param pressed the machines that may use the reserve and ignore such waits on any stay that states its last
     *     period. A schedule that was made for fixed targets may rely on both.
     */
    public static LaidOut of(Operations operations, Sequence sequence, Set<Integer> pressed) {
        SequenceLayout plain = new SequenceLayout(operations, sequence, pressed, true, null);
        if (plain.hasGivenWay && plain.rowsOutOfStep(sequence) > 0) {
            SequenceLayout eager = new SequenceLayout(operations, sequence, pressed, false, null);
            plain = eager.rowsOutOfStep(sequence) < plain.rowsOutOfStep(sequence) ? eager : plain;
        }
        Set<RowPeriod> barred = new HashSet<>();
        SequenceLayout spread;
        do {
            spread = new SequenceLayout(operations, sequence, pressed, plain.looksAhead, barred);
        } while (spread.barSparesThatDelay(plain, barred));
        return new LaidOut(sequence, new Tours(operations, spread.tours), plain.findings, spread.spreadRows);
    }

    /** Counts the stays that are late or undone, and those that state both periods and do not begin in the first. */
    private long rowsOutOfStep(Sequence sequence) {
        List<Sequence.Row> rows = sequence.rows();
        return findings.size()
                + IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).stay().toPeriod() != Stay.UNSTATED
                                && arrivals.getOrDefault(row, Stay.UNSTATED)
                                        != rows.get(row).stay().fromPeriod())
                        .count();
    }

    /**
     * Finds the first period whose work differs from the layout without spare stops, and bars the latest spare stop up
     * to then. Returns whether one was barred.
     */
    private boolean barSparesThatDelay(SequenceLayout plain, Set<RowPeriod> barred) {
        Tours own = new Tours(operations, tours);
        List<Tours.Stop> spares = own.stops().stream().filter(this::isSpare).toList();
        Tours work = own.keeping(stop -> !isSpare(stop));
        for (int slot = 0; slot < tours.length; slot++) {
            int machine = slot % operations.machines();
            int when = slot / operations.machines();
            if (!work.of(machine, when).hasWorkOf(plain.tours[slot])) {
                return spares.stream()
                        .filter(stop -> stop.period() <= when)
                        .max(Comparator.comparingInt(Tours.Stop::period)
                                .thenComparing(stop -> stop.machine() == machine))
                        .map(stop -> barred.add(new RowPeriod(stop.row(), stop.period())))
                        .orElse(false);
            }
        }
        return false;
    }

    private boolean isSpare(Tours.Stop stop) {
        return stop.m3() == 0 && stop.period() > arrivals.getOrDefault(stop.row(), stop.period());
    }

    private void layOutPeriod() {
        crews.forEach(crew -> crew.walk.begin(crew.machine, period, crew.walk.standsOn()));
        lowbedHours = 0;
        places.clear();
        cuts.clear();
        leftAt.clear();
        for (round = 0; round < operations.rounds(period); round++) {
            List<Proposal> proposals = crews.stream()
                    .flatMap(crew -> Stream.ofNullable(propose(crew)))
                    .sorted(Comparator.comparingDouble(proposal -> proposal.crew.walk.clock()))
                    .collect(Collectors.toCollection(ArrayList::new));
            proposals.forEach(proposal -> waitingForRoom.clear(proposal.crew.machine));
            for (Proposal unfit = firstUnfit(proposals); unfit != null; unfit = firstUnfit(proposals)) {
                proposals.remove(unfit);
            }
            carryOut(proposals);
        }
        crews.forEach(crew -> tours[period * operations.machines() + crew.machine] = crew.walk.tour());
    }

    private @Nullable Proposal propose(StayQueue crew) {
        Stay stay = crew.stay(0);
        if (stay != null
                && crew.walk.nextRound() == 0
                && crew.walk.roomM3(stay.block(), 0, mostHours(crew, stay)) > 0) {
            boolean isSpare = round == 0
                    && barredSpares != null
                    && spreadRows.contains(crew.row(0))
                    && period <= stay.toPeriod()
                    && !barredSpares.contains(new RowPeriod(crew.row(0), period));
            if (crew.isBusy() || isSpare) {
                return new Proposal(crew, stay, crew.row(0), false, isSpare);
            }
        }
        Stay next = crew.stay(1);
        return crew.isBusy() || next == null || period < next.fromPeriod() || !hasHours(crew, next, 0)
                ? null
                : new Proposal(crew, next, crew.row(1), true, false);
    }

    private double mostHours(StayQueue crew, Stay stay) {
        return isPressed(crew, stay) ? Double.POSITIVE_INFINITY : operations.plannedHours(crew.machine, period);
    }

    private boolean isPressed(StayQueue crew, Stay stay) {
        return pressed.contains(crew.machine) && stay.toPeriod() != Stay.UNSTATED;
    }

    private boolean hasHours(StayQueue crew, Stay stay, double freeAt) {
        return stay.m3() == 0
                ? crew.walk.canReach(stay.block(), freeAt)
                        || (period == stay.toPeriod() && crew.walk.needsNoHoursToReach(stay.block()))
                : crew.walk.roomM3(stay.block(), freeAt, mostHours(crew, stay))
                        > Math.min(stay.m3() / 2, RuleUse.KEPT_WITHIN_M3);
    }

    /**
     * A proposal to withdraw, or null if all can be carried out together. The proposals must be in the order in which
     * their crews are ready.
     */
    private @Nullable Proposal firstUnfit(List<Proposal> proposals) {
        for (Proposal proposal : proposals) {
            if (proposal.moves()
                    && (givesWay(proposal, proposals)
                            || !hasHours(proposal.crew, proposal.stay, freeAt(proposal, proposals)))) {
                return proposal;
            }
        }
        Proposal crowding = lastToCrowd(proposals);
        if (crowding != null) {
            waitingForRoom.set(crowding.crew.machine);
            return crowding;
        }
        double hours = lowbedHours;
        for (Proposal proposal : proposals) {
            hours += proposal.crew.walk.lowbedHours(proposal.stay.block());
            if (hours > operations.lowbedHours(period) + Tolerance.FIT_HOURS) {
                return proposal;
            }
        }
        return null;
    }

    /**
     * Whether a crew postpones its move to a later round for another crew. It lets a crew that is only passing through
     * use a block first, and it stays on a start block that it must clear while others are still to cut there. Looking
     * ahead to the others' stays may cost a crew its own last round, so {@link #of} tries again without the look-ahead
     * if the layout is late.
     */
    private boolean givesWay(Proposal proposal, List<Proposal> proposals) {
        if (round + 1 >= operations.rounds(period)) {
            return false;
        }
        StayQueue crew = proposal.crew;
        int block = proposal.stay.block();
        int held = StartBlocks.toClear(operations.conditions(), crew.machine);
        boolean fills = machinesOn(block) + 1 >= operations.maxMachines(block);
        for (StayQueue other : crews) {
            for (int ahead = 1; looksAhead && other != crew && isDueNow(other.stay(ahead)); ahead++) {
                int goal = Objects.requireNonNull(other.stay(ahead)).block();
                boolean passes = goal == block && isDueNow(other.stay(ahead + 1)) && !isDueNow(crew.stay(2));
                if ((passes && fills) || (goal == held && held == crew.walk.standsOn())) {
                    hasGivenWay = true;
                    return true;
                }
            }
        }
        return held == crew.walk.standsOn() && proposals.stream().anyMatch(other -> other.stay.block() == held);
    }

    private boolean isDueNow(@Nullable Stay stay) {
        return stay != null && stay.fromPeriod() == period;
    }

    private long machinesOn(int block) {
        return crews.stream()
                .filter(crew -> crew.walk.standsOn() == block && operations.hours(crew.machine, period) > 0)
                .count();
    }

    /**
     * The share of the period before which the crew cannot be on its block, because a crew that it takes over from is
     * still at work.
     */
    private double freeAt(Proposal proposal, List<Proposal> proposals) {
        int block = proposal.stay.block();
        if (!proposal.moves() || isPressed(proposal.crew, proposal.stay)) {
            return 0;
        }
        return machinesOn(block) + 1 < operations.maxMachines(block)
                ? 0
                : proposals.stream()
                        .filter(other -> other.moves()
                                && other.crew.walk.standsOn() == block
                                && machinesOn(block) >= operations.maxMachines(block))
                        .mapToDouble(other -> other.crew.walk.clock())
                        .min()
                        .orElse(leftAt.getOrDefault(block, 0.0));
    }

    /**
     * The last proposal that would overcrowd a block, or null. It may do so in this round, or by starting to cut on a
     * block, which makes the machines that stood there in an earlier round count.
     */
    private @Nullable Proposal lastToCrowd(List<Proposal> proposals) {
        Set<CutKey> allCuts = new HashSet<>(cuts);
        proposals.stream()
                .filter(this::cutsAny)
                .forEach(proposal -> allCuts.add(keyOf(proposal.crew.machine, proposal.stay.block())));
        int[] now = placesAfter(proposals);
        return proposals.stream()
                .filter(proposal -> {
                    int block = proposal.stay.block();
                    boolean isNewCut = cutsAny(proposal) && !cuts.contains(keyOf(proposal.crew.machine, block));
                    return ((proposal.moves() || isNewCut) && isCrowded(block, now, allCuts))
                            || (isNewCut && places.stream().anyMatch(earlier -> isCrowded(block, earlier, allCuts)));
                })
                .reduce((sooner, later) -> sooner.moves() && !later.moves() ? sooner : later)
                .orElse(null);
    }

    private boolean cutsAny(Proposal proposal) {
        return proposal.stay.m3() > 0 && (proposal.isSpare || standingM3[proposal.stay.block()] > Tolerance.FIT_M3);
    }

    private CutKey keyOf(int machine, int block) {
        return new CutKey(block, period, operations.systemOf(machine));
    }

    private boolean isCrowded(int block, int[] blocks, Set<CutKey> allCuts) {
        return IntStream.range(0, blocks.length)
                        .filter(machine -> blocks[machine] == block
                                && MoveLimits.crowds(
                                        operations.hours(machine, period), allCuts.contains(keyOf(machine, block))))
                        .count()
                > operations.maxMachines(block);
    }

    private int[] placesAfter(List<Proposal> proposals) {
        int[] blocks = crews.stream().mapToInt(crew -> crew.walk.standsOn()).toArray();
        proposals.forEach(proposal -> blocks[proposal.crew.machine] = proposal.stay.block());
        return blocks;
    }

    private void carryOut(List<Proposal> proposals) {
        double[] freeAt = proposals.stream()
                .mapToDouble(proposal -> freeAt(proposal, proposals))
                .toArray();
        places.add(placesAfter(proposals));
        for (Proposal proposal : proposals) {
            int left = proposal.crew.walk.standsOn();
            if (proposal.moves()
                    && machinesOn(left) >= operations.maxMachines(left)
                    && cuts.contains(keyOf(proposal.crew.machine, left))) {
                leftAt.merge(left, proposal.crew.walk.clock(), Math::max);
            }
        }
        for (int each = 0; each < freeAt.length; each++) {
            carryOut(proposals.get(each), freeAt[each]);
        }
    }

    private void carryOut(Proposal proposal, double freeAt) {
        StayQueue crew = proposal.crew;
        int block = proposal.stay.block();
        if (cutsAny(proposal)) {
            cuts.add(keyOf(crew.machine, block));
        }
        if (proposal.begins) {
            crew.beginNext();
            arrivals.put(proposal.row, period);
        }
        double m3 = Math.min(crew.leftM3(), crew.walk.roomM3(block, freeAt, mostHours(crew, proposal.stay)));
        m3 = standingM3[block] > Tolerance.FIT_M3 ? Math.min(m3, standingM3[block]) : 0;
        standingM3[block] -= m3;
        lowbedHours += crew.walk.lowbedHours(block);
        crew.walk.stop(block, freeAt, m3, round, proposal.row);
        if (!proposal.isSpare) {
            crew.cut(period, m3, standingM3[block]);
        }
        if (!crew.isBusy() && m3 > 0 && period <= proposal.stay.toPeriod()) {
            spreadRows.add(proposal.row);
        }
    }
}
