package dev.forecut.tactical.dive;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.tactical.model.Opening;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The visits that a search has made or banned, and what the rules on a block's visits make of that in the relaxation: the periods between
 * two visits, those out of reach, the block's finishing and its road. Whatever is left free can still be made. A change takes time linear in the periods.
 */
final class Decisions {

    private final Relaxation relaxation;
    private final Conditions conditions;
    private final VisitLimits limits;
    private final List<Opening> openings;
    private final Relaxation.Decision[] chosen;
    private final BitSet due = new BitSet();

    /** By block: the indexes of its openings, by period. */
    private final int[][] ofBlock;

    /** By opening: whether it comes straight after the block's opening before it. */
    private final boolean[] follows;

    /** By road: its blocks that have a visit made. */
    private final Map<Integer, BitSet> served = new HashMap<>();

    Decisions(Relaxation relaxation, Conditions conditions) {
        this.relaxation = relaxation;
        this.conditions = conditions;
        limits = new VisitLimits(conditions);
        openings = relaxation.openings;
        chosen = openings.stream().map(opening -> Relaxation.Decision.FREE).toArray(Relaxation.Decision[]::new);
        Map<Integer, List<Integer>> byBlock = IntStream.range(0, openings.size())
                .boxed()
                .collect(Collectors.groupingBy(index -> openings.get(index).block()));
        ofBlock = IntStream.range(0, conditions.forest().blocks().size())
                .mapToObj(block -> byBlock.getOrDefault(block, List.of()).stream()
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toArray(int[][]::new);
        IntStream.range(0, ofBlock.length).filter(limits::isDue).forEach(due::set);
        follows = new boolean[openings.size()];
        for (int[] own : ofBlock) {
            for (int place = 1; place < own.length; place++) {
                Opening opening = openings.get(own[place]);
                follows[own[place]] =
                        openings.get(own[place - 1]).period() == limits.openBefore(opening.block(), opening.period());
            }
        }
        IntStream.range(0, ofBlock.length)
                .filter(limits::isBegun)
                .forEach(block -> relaxation.finish(block, goingOn(block) < 0));
    }

    /** Whether a visit has a bearing on the rest of its block. */
    boolean tieVisits() {
        return limits.finishStarted() || limits.areUnbroken();
    }

    /** Blocks that must be cleared get their periods before others fill them: 2 if that is a rule of their own, and 1 if they are started. */
    int urgency(int block) {
        if (isDue(block)) {
            return 2;
        }
        return limits.finishStarted() && isStarted(block) ? 1 : 0;
    }

    /** Whether it must be cleared, started or not. */
    boolean isDue(int block) {
        return due.get(block);
    }

    boolean isFree(int index) {
        return relaxation.decision(index) == Relaxation.Decision.FREE;
    }

    void choose(int index, Relaxation.Decision decision) {
        chosen[index] = decision;
        apply(openings.get(index).block());
    }

    void chooseAll(IntFunction<Relaxation.Decision> decisions) {
        Arrays.setAll(chosen, decisions);
        if (!tieVisits()) {
            IntStream.range(0, chosen.length).forEach(index -> relaxation.decide(index, chosen[index]));
        }
        IntStream.range(0, ofBlock.length).forEach(this::apply);
    }

    private void apply(int block) {
        int[] own = ofBlock[block];
        Relaxation.Decision[] implied =
                IntStream.of(own).mapToObj(index -> chosen[index]).toArray(Relaxation.Decision[]::new);
        int[] made = IntStream.range(0, own.length)
                .filter(place -> implied[place] == Relaxation.Decision.MADE)
                .toArray();
        if (limits.areUnbroken()) {
            join(block, implied, made);
        }
        IntStream.range(0, own.length).forEach(place -> relaxation.decide(own[place], implied[place]));
        int goingOn = goingOn(block);
        relaxation.finish(
                block, isStarted(block) && (goingOn < 0 || relaxation.decision(goingOn) == Relaxation.Decision.BANNED));
        Integer road = conditions.forest().rules().roadOfBlock().get(block);
        if (road != null) {
            BitSet blocks = served.computeIfAbsent(road, key -> new BitSet());
            blocks.set(block, made.length > 0);
            relaxation.build(road, !blocks.isEmpty());
        }
    }

    /** Makes the visits between those that are made, or since the past, and bans those that they cannot reach. */
    private void join(int block, Relaxation.Decision[] implied, int[] made) {
        if (made.length == 0 && !limits.goesOn(block)) {
            return;
        }
        int[] own = ofBlock[block];
        int first = limits.goesOn(block) ? 0 : made[0];
        int last = made.length == 0 ? -1 : made[made.length - 1];
        int spare = limits.mostVisitsTo(block) - (last - first + 1);
        Arrays.fill(implied, first, Math.max(first, last), Relaxation.Decision.MADE);
        int from = first;
        while (from > 0
                && first - from < spare
                && follows[own[from]]
                && implied[from - 1] != Relaxation.Decision.BANNED) {
            from--;
        }
        int to = last + 1;
        while (to - last <= spare
                && to < own.length
                && (to == 0 || follows[own[to]])
                && implied[to] != Relaxation.Decision.BANNED) {
            to++;
        }
        Arrays.fill(implied, 0, from, Relaxation.Decision.BANNED);
        Arrays.fill(implied, to, own.length, Relaxation.Decision.BANNED);
    }

    boolean isStarted(int block) {
        return limits.isBegun(block)
                || IntStream.of(ofBlock[block]).anyMatch(index -> chosen[index] == Relaxation.Decision.MADE);
    }

    /** The block's opening that lets it stay unfinished, or -1. */
    int goingOn(int block) {
        int[] own = ofBlock[block];
        return own.length > 0
                        && limits.finishStarted()
                        && !limits.mustBeFinished(
                                openings.get(own[own.length - 1]).period())
                ? own[own.length - 1]
                : -1;
    }

    /** Whether the block's cuts have a break that they may not have. */
    boolean isBroken(int block, double[] m3) {
        int[] own = ofBlock[block];
        int runsBefore = limits.goesOn(block) && (own.length == 0 || m3[own[0]] <= Tolerance.ZERO_M3) ? 1 : 0;
        return limits.areUnbroken()
                && runsBefore
                                + IntStream.range(0, own.length)
                                        .filter(place -> m3[own[place]] > Tolerance.ZERO_M3
                                                && !(follows[own[place]] && m3[own[place - 1]] > Tolerance.ZERO_M3))
                                        .count()
                        > 1;
    }

    /** Whether they leave wood that they may not. */
    boolean isUnfinished(int block, double[] m3) {
        return limits.finishStarted()
                && isPartlyCut(block, m3)
                && (goingOn(block) < 0 || m3[goingOn(block)] <= Tolerance.ZERO_M3);
    }

    /** Whether they pay for only a part of its road. */
    boolean sparesItsRoad(int block, double[] m3) {
        Integer road = conditions.forest().rules().roadOfBlock().get(block);
        return road != null && !relaxation.isBuilt(road) && isPartlyCut(block, m3);
    }

    boolean isPartlyCut(int block, double[] m3) {
        double cutM3 =
                IntStream.of(ofBlock[block]).mapToDouble(index -> m3[index]).sum();
        return (cutM3 > Tolerance.ZERO_M3 || limits.isBegun(block))
                && cutM3 < conditions.standingM3(block) - Tolerance.ZERO_M3;
    }
}
