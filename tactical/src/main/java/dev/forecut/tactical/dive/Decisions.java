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
 * Keeps the visits that a search has made or banned, and passes on to the relaxation what follows from them. The
 * periods between two visits are made, those out of reach or without wood are banned, a started block is finished, and its road is
 * built. Any visit that is left free can still be made. A change takes time linear in the periods.
 */
final class Decisions {

    private final Relaxation relaxation;
    private final Conditions conditions;
    private final VisitLimits limits;
    private final List<Opening> openings;
    private final Decision[] chosen;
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
        chosen = openings.stream().map(opening -> Decision.FREE).toArray(Decision[]::new);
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
        for (int[] blockOpenings : ofBlock) {
            for (int place = 1; place < blockOpenings.length; place++) {
                Opening opening = openings.get(blockOpenings[place]);
                follows[blockOpenings[place]] =
                        openings.get(blockOpenings[place - 1]).period()
                                == limits.openBefore(opening.block(), opening.period());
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

    /**
     * Ranks a block so that those which must be cleared get their periods first. It gives 2 if a rule names the block,
     * 1 if the block is started and must be finished, and otherwise 0.
     */
    int urgency(int block) {
        if (isDue(block)) {
            return 2;
        }
        return limits.finishStarted() && isStarted(block) ? 1 : 0;
    }

    /** Whether the block must be cleared even if it has not been started. */
    boolean isDue(int block) {
        return due.get(block);
    }

    boolean isFree(int index) {
        return relaxation.decision(index) == Decision.FREE;
    }

    void choose(int index, Decision decision) {
        chosen[index] = decision;
        apply(openings.get(index).block());
    }

    void chooseAll(IntFunction<Decision> decisions) {
        Arrays.setAll(chosen, decisions);
        if (!tieVisits()) {
            IntStream.range(0, chosen.length).forEach(index -> relaxation.decide(index, chosen[index]));
        }
        IntStream.range(0, ofBlock.length).forEach(this::apply);
    }

    private void apply(int block) {
        int[] blockOpenings = ofBlock[block];
        Decision[] implied =
                IntStream.of(blockOpenings).mapToObj(index -> chosen[index]).toArray(Decision[]::new);
        int[] made = IntStream.range(0, blockOpenings.length)
                .filter(place -> implied[place] == Decision.MADE)
                .toArray();
        if (limits.areUnbroken()) {
            join(block, implied, made);
        }
        banWhatHasNoWood(block, implied);
        IntStream.range(0, blockOpenings.length)
                .forEach(place -> relaxation.decide(blockOpenings[place], implied[place]));
        int goingOn = goingOn(block);
        relaxation.finish(block, isStarted(block) && (goingOn < 0 || relaxation.decision(goingOn) == Decision.BANNED));
        Integer road = conditions.forest().rules().roadOfBlock().get(block);
        if (road != null) {
            BitSet blocks = served.computeIfAbsent(road, key -> new BitSet());
            blocks.set(block, made.length > 0);
            relaxation.build(road, !blocks.isEmpty());
        }
    }

    /** Each visit cuts a least volume. A free one is banned if those that are made leave less than that on the block. */
    private void banWhatHasNoWood(int block, Decision[] implied) {
        int[] blockOpenings = ofBlock[block];
        double takenM3 = IntStream.range(0, implied.length)
                .filter(place -> implied[place] == Decision.MADE)
                .mapToDouble(place -> openings.get(blockOpenings[place]).leastM3())
                .sum();
        for (int place = 0; place < implied.length; place++) {
            if (implied[place] == Decision.FREE
                    && takenM3 + openings.get(blockOpenings[place]).leastM3()
                            > conditions.standingM3(block) + Tolerance.ZERO_M3) {
                implied[place] = Decision.BANNED;
            }
        }
    }

    /** Makes the visits between those that are made, or since the past, and bans those that they cannot reach. */
    private void join(int block, Decision[] implied, int[] made) {
        if (made.length == 0 && !limits.goesOn(block)) {
            return;
        }
        int[] blockOpenings = ofBlock[block];
        int first = limits.goesOn(block) ? 0 : made[0];
        int last = made.length == 0 ? -1 : made[made.length - 1];
        int spare = limits.mostVisitsTo(block) - (last - first + 1);
        Arrays.fill(implied, first, Math.max(first, last), Decision.MADE);
        int from = first;
        while (from > 0
                && first - from < spare
                && follows[blockOpenings[from]]
                && implied[from - 1] != Decision.BANNED) {
            from--;
        }
        int to = last + 1;
        while (to - last <= spare
                && to < blockOpenings.length
                && (to == 0 || follows[blockOpenings[to]])
                && implied[to] != Decision.BANNED) {
            to++;
        }
        Arrays.fill(implied, 0, from, Decision.BANNED);
        Arrays.fill(implied, to, blockOpenings.length, Decision.BANNED);
    }

    boolean isStarted(int block) {
        return limits.isBegun(block) || IntStream.of(ofBlock[block]).anyMatch(index -> chosen[index] == Decision.MADE);
    }

    /** Gives the block's opening in the last period, whose visit lets it stay unfinished, or -1 if there is none. */
    int goingOn(int block) {
        int[] blockOpenings = ofBlock[block];
        return blockOpenings.length > 0
                        && limits.finishStarted()
                        && !limits.mustBeFinished(openings.get(blockOpenings[blockOpenings.length - 1])
                                .period())
                ? blockOpenings[blockOpenings.length - 1]
                : -1;
    }

    /** Whether the block's cuts break the rule that its visits are unbroken. */
    boolean isBroken(int block, double[] m3) {
        int[] blockOpenings = ofBlock[block];
        int runsBefore =
                limits.goesOn(block) && (blockOpenings.length == 0 || m3[blockOpenings[0]] <= Tolerance.ZERO_M3)
                        ? 1
                        : 0;
        return limits.areUnbroken()
                && runsBefore
                                + IntStream.range(0, blockOpenings.length)
                                        .filter(place -> m3[blockOpenings[place]] > Tolerance.ZERO_M3
                                                && !(follows[blockOpenings[place]]
                                                        && m3[blockOpenings[place - 1]] > Tolerance.ZERO_M3))
                                        .count()
                        > 1;
    }

    /** Whether the block's cuts break the rule that a started block is finished. */
    boolean isUnfinished(int block, double[] m3) {
        return limits.finishStarted()
                && isPartlyCut(block, m3)
                && (goingOn(block) < 0 || m3[goingOn(block)] <= Tolerance.ZERO_M3);
    }

    /** Whether the block's cuts pay for only a part of its road. */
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
