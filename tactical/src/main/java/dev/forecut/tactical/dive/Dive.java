package dev.forecut.tactical.dive;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.tactical.model.Hires;
import dev.forecut.tactical.model.Opening;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Decides visits a batch at a time, and solves the relaxation again after each, until its solution breaks no rule on
 * visits. It prefers making a visit to banning it, because after a ban the relaxation picks a similar block that breaks
 * the same rule. A batch that loses too much is halved, and a single visit that loses too much is also tried banned.
 * Whom to hire is decided in the same way, and before the visits, since a machine's period weighs more than any one visit.
 * The dive proves nothing, and takes a few warm linear solves for each visit.
 */
final class Dive {

    /**
     * The visits that a dive ended with, by their openings' indexes. The profit is NaN if the dive gave up, and the
     * visits are then the largest of its last solve that keep the limits on visits. The offers that it has
     * hired are likewise by their indexes.
     */
    record Found(BitSet visits, BitSet hired, double profit, double stake, double missingM3) {
        boolean isComplete() {
            return !Double.isNaN(profit);
        }
    }

    /** A visit or an offer to decide, and the decision to try first. The other is tried if that loses too much. */
    private record Step(Consumer<Decision> subject, Decision first) {
        Decision otherwise() {
            return first == Decision.MADE ? Decision.BANNED : Decision.MADE;
        }
    }

    /** A share of an offer that is this near to 0 or 1 counts as decided. */
    private static final double WHOLE_WITHIN = 1e-6;

    private final DiveTuning.Batches tuning;
    private final Relaxation relaxation;
    private final Decisions decisions;
    private final ForestCase forest;
    private final VisitLimits limits;
    private final List<Opening> openings;
    private final DoubleSupplier noise;

    /** Visits are made in order of their volume, times the noise. */
    Dive(
            Relaxation relaxation,
            Decisions decisions,
            Conditions conditions,
            DoubleSupplier noise,
            DiveTuning.Batches tuning) {
        this.tuning = tuning;
        this.decisions = decisions;
        this.relaxation = relaxation;
        forest = conditions.forest();
        this.noise = noise;
        limits = new VisitLimits(conditions);
        openings = relaxation.openings;
    }

    /** Gives up if the time runs out, or once the relaxation earns no more than {@code toBeat}. */
    Found from(Relaxation.Point start, double toBeat) {
        Relaxation.Point last = start;
        for (Relaxation.Point point = start; point.profit > toBeat; ) {
            last = point;
            List<Step> hires = hires(point.hired);
            List<Step> batch = hires.isEmpty() ? batch(point.cutM3) : hires;
            if (batch.isEmpty()) {
                return new Found(
                        largestWithinRules(point.cutM3), taken(point), point.profit, point.stake, point.missingM3);
            }
            point = make(batch, point);
        }
        return new Found(largestWithinRules(last.cutM3), taken(last), Double.NaN, last.stake, last.missingM3);
    }

    private static BitSet taken(Relaxation.Point point) {
        return IntStream.range(0, point.hired.length)
                .filter(offer -> point.hired[offer] > WHOLE_WITHIN)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private Step visit(int opening, Decision first) {
        return new Step(decision -> decisions.choose(opening, decision), first);
    }

    /** Rounds the offers that are taken in part, the largest shares first, with at most one for a machine or in a period. */
    private List<Step> hires(double[] shares) {
        Map<Integer, Double> partial = new LinkedHashMap<>();
        IntStream.range(0, shares.length)
                .filter(offer -> shares[offer] > WHOLE_WITHIN && shares[offer] < 1 - WHOLE_WITHIN)
                .forEach(offer -> partial.put(offer, shares[offer] * noise.getAsDouble()));
        BitSet machines = new BitSet();
        BitSet periods = new BitSet();
        List<Step> steps = new ArrayList<>();
        for (int index : largestFirst(partial)) {
            Hires.Offer offer = relaxation.hiring.offers.get(index);
            if (!machines.get(offer.machine()) && !periods.get(offer.period())) {
                machines.set(offer.machine());
                periods.set(offer.period());
                steps.add(new Step(
                        decision -> relaxation.hiring.choose(index, decision),
                        partial.getOrDefault(index, 0.0) >= 0.5 ? Decision.MADE : Decision.BANNED));
            }
        }
        return steps.subList(0, Math.min(steps.size(), mostInBatch()));
    }

    private int mostInBatch() {
        return 1 + forest.periods().size() / tuning.periodsPerVisit();
    }

    private static List<Integer> largestFirst(Map<Integer, Double> sizes) {
        return sizes.entrySet().stream()
                .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    private Relaxation.Point make(List<Step> batch, Relaxation.Point before) {
        double enough = before.profit - tuning.slightLoss() * before.stake;
        batch.forEach(step -> step.subject().accept(step.first()));
        Relaxation.Point made = relaxation.solve(tuning.rounds(), tuning.slightLoss(), enough);
        if (made.profit >= before.profit - tuning.heavyLoss() * before.stake * batch.size()) {
            return made;
        }
        if (batch.size() > 1) {
            batch.forEach(step -> step.subject().accept(Decision.FREE));
            return make(batch.subList(0, batch.size() / 2), before);
        }
        Step only = batch.get(0);
        only.subject().accept(only.otherwise());
        Relaxation.Point banned = relaxation.solve(tuning.rounds(), tuning.slightLoss(), enough);
        if (banned.profit >= made.profit) {
            return banned;
        }
        only.subject().accept(only.first());
        return relaxation.solve(tuning.rounds(), tuning.slightLoss(), made.profit);
    }

    /**
     * Chooses the next batch from the undecided visits that take part in a broken rule, with at most one in a period or
     * on a block. Such a visit that already cuts all it can is made at once, outside the batch.
     */
    private List<Step> batch(double[] m3) {
        int[] used = IntStream.range(0, m3.length)
                .filter(index -> m3[index] > Tolerance.ZERO_M3 || relaxation.decision(index) == Decision.MADE)
                .toArray();
        Tally tally = new Tally();
        IntStream.of(used).forEach(tally::add);
        Map<Integer, Double> doubtful = new LinkedHashMap<>();
        for (int index : used) {
            Opening opening = openings.get(index);
            boolean isWhole = m3[index] >= opening.mostM3() - Tolerance.ZERO_M3;
            boolean breaksRule = m3[index] < opening.leastM3() - Tolerance.ZERO_M3
                    || !tally.fits(index, 0, limits.mostVisitsInPeriod(), limits::mostVisitsTo)
                    || (relaxation.isChargedWhole(opening) && !isWhole);
            int block = opening.block();
            boolean blockBreaksRule = decisions.isBroken(block, m3)
                    || decisions.isUnfinished(block, m3)
                    || decisions.sparesItsRoad(block, m3);
            if ((breaksRule || blockBreaksRule) && decisions.isFree(index)) {
                if (isWhole && !blockBreaksRule && !decisions.tieVisits()) {
                    decisions.choose(index, Decision.MADE);
                } else {
                    doubtful.put(
                            index,
                            m3[index] * noise.getAsDouble() * Math.pow(tuning.precedence(), decisions.urgency(block)));
                }
            }
        }
        List<Step> ends = IntStream.range(0, forest.blocks().size())
                .filter(block -> mustEnd(block, m3))
                .mapToObj(block -> visit(decisions.goingOn(block), Decision.BANNED))
                .toList();
        return !ends.isEmpty()
                ? ends
                : largest(doubtful, 1, block -> 1).stream()
                        .limit(mostInBatch())
                        .map(index -> visit(index, Decision.MADE))
                        .toList();
    }

    /**
     * Whether a started block is left unfinished although the relaxation cuts nothing in the last period, whose visit
     * alone would allow that.
     */
    private boolean mustEnd(int block, double[] m3) {
        return decisions.isUnfinished(block, m3)
                && decisions.goingOn(block) >= 0
                && decisions.isFree(decisions.goingOn(block))
                && decisions.isStarted(block);
    }

    /**
     * Picks the largest visits that keep the limits on visits, whatever has been decided. Any that break a rule on
     * their block are dropped later, when the plan is settled.
     */
    private BitSet largestWithinRules(double[] m3) {
        Map<Integer, Double> large = new LinkedHashMap<>();
        IntStream.range(0, m3.length)
                .filter(index -> m3[index] > Tolerance.ZERO_M3
                        && m3[index] >= openings.get(index).leastM3() - Tolerance.ZERO_M3)
                .forEach(index -> large.put(index, m3[index]));
        BitSet visits = new BitSet();
        largest(large, limits.mostVisitsInPeriod(), limits::mostVisitsTo).forEach(visits::set);
        return visits;
    }

    private List<Integer> largest(Map<Integer, Double> sizes, int mostInPeriod, IntUnaryOperator mostOnBlock) {
        Tally tally = new Tally();
        List<Integer> taken = new ArrayList<>();
        for (int index : largestFirst(sizes)) {
            if (tally.fits(index, 1, mostInPeriod, mostOnBlock)) {
                tally.add(index);
                taken.add(index);
            }
        }
        return taken;
    }

    /** Counts visits by period and by block. */
    private final class Tally {
        private final int[] inPeriod = new int[forest.periods().size()];
        private final int[] onBlock = new int[forest.blocks().size()];

        void add(int index) {
            inPeriod[openings.get(index).period()]++;
            onBlock[openings.get(index).block()]++;
        }

        boolean fits(int index, int more, int mostInPeriod, IntUnaryOperator mostOnBlock) {
            return inPeriod[openings.get(index).period()] + more <= mostInPeriod
                    && onBlock[openings.get(index).block()] + more
                            <= mostOnBlock.applyAsInt(openings.get(index).block());
        }
    }
}
