package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.scoring.Lock;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tours;
import dev.forecut.scoring.WoodEstimate;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Chooses routes and volumes together, by simulated annealing on the scorer. It knows what wood earns only from the solved plans that it
 * is told of, so its caller solves for the volumes and flows from time to time and tells it the result. It proves nothing. Its work is
 * counted in periods laid out, and not by the clock, so a seed always gives the same plan. It belongs to one thread.
 */
public final class Annealer {
    private static final int TRIALS_BETWEEN_CLOCKS = 512;

    /** What a trial counts as beside the periods that it lays out. */
    private static final int WORK_OF_A_TRIAL = 4;

    private final Scorer scorer;
    private final Sites sites;
    private final Scale scale;
    private final Calm calm;
    private final SplittableRandom random;
    private final StayEdits stayEdits;
    private final TourEdits tourEdits;
    private final WoodEstimate wood;
    private final MixPenalty mix;
    private final Penalties penalties;
    private final ToDoubleFunction<Measure> totals;

    /** Each edit as often as its weight. */
    private final Edit[] draws = Stream.of(Edit.values())
            .flatMap(edit -> Collections.nCopies(edit.weight, edit).stream())
            .toArray(Edit[]::new);

    /** Only the free machines' tours are edited. */
    public Annealer(
            Operations operations,
            List<Lock> locks,
            BitSet freeMachines,
            Scale scale,
            Calm calm,
            SplittableRandom random) {
        AnnealingTuning tuning = AnnealingTuning.DEFAULT;
        this.scale = scale;
        this.calm = calm;
        this.random = random;
        scorer = new Scorer(operations, locks);
        totals = scorer::total;
        sites = new Sites(operations, freeMachines, tuning.neighbours());
        stayEdits = new StayEdits(sites, scorer, scale.blocks(), tuning, random);
        tourEdits = new TourEdits(sites, scorer, random);
        wood = new WoodEstimate(operations, tuning.planes());
        mix = new MixPenalty(operations.forest(), scale.salesPerM3(), tuning);
        penalties = new Penalties(scale, tuning);
        scorer.listen(wood);
        scorer.listen(mix);
    }

    public Tours tours() {
        return scorer.tours();
    }

    /** Goes on from a plan whose flows have been solved for. */
    public void goOnFrom(Tours tours) {
        scorer.load(tours);
        mix.centre(scale.harvestM3());
    }

    /** Learns what the wood of some tours earns before the crews' costs, and its marginal values there. It then goes on from those tours. */
    public void learn(Tours tours, double income, WoodValues values) {
        goOnFrom(tours);
        wood.add(values, income);
        sites.value(values);
    }

    /** Raises the prices of the rules that the present plan breaks, and lowers the others. */
    public void adaptPenalties(double unavoidableM3) {
        penalties.adapt(scorer, unavoidableM3);
    }

    /** From 1 up: by how much it has raised every price, because its plans keep missing rules that force work. */
    public double urgency() {
        return penalties.urgency();
    }

    public void setStrictness(double factor) {
        penalties.setStrictness(factor);
    }

    /** What it takes the present plan to be worth. */
    public double estimate() {
        return wood.income()
                - scorer.cost()
                - scorer.total(Measure.CHANGE_COST)
                - calm.price(totals)
                - penalties.of(scorer)
                - mix.penalty();
    }

    public String toString() {
        return penalties + " "
                + scorer.findings().stream()
                        .map(f -> f.rule() + ":" + (int) f.amount())
                        .toList();
    }

    public long trials;

    /** Tries edits at a temperature, which is a share of what a mean stop sells for, until it has done some work or the time is up. */
    public void anneal(double temperature, long work, Budget budget) {
        int machines = sites.operations.machines();
        double current = estimate();
        long end = stayEdits.periodsWalked() + work;
        for (long trial = 1;
                sites.slots.length > 0 && stayEdits.periodsWalked() + WORK_OF_A_TRIAL * trial <= end;
                trial++) {
            if (trial % TRIALS_BETWEEN_CLOCKS == 0 && budget.isOutOfTime()) {
                return;
            }
            trials++;
            int slot = sites.slots[random.nextInt(sites.slots.length)];
            Edit edit = draws[random.nextInt(draws.length)];
            if (edit.isOfStays) {
                stayEdits.make(edit, slot % machines, slot / machines);
            } else {
                tourEdits.make(edit, slot % machines, slot / machines);
            }
            if (scorer.isEdited()) {
                double tried = estimate();
                if (tried > current - temperature * scale.stopSales() * random.nextExponential()) {
                    current = tried;
                    scorer.keep();
                } else {
                    scorer.undo();
                }
            }
        }
    }
}
