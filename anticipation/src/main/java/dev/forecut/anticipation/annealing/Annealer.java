package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.scoring.Lock;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tours;
import dev.forecut.scoring.VolumeSolver;
import dev.forecut.scoring.WoodEstimate;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;

/**
 * Chooses routes and volumes together, by simulated annealing on the scorer. It knows what wood earns only from the solved plans that it
 * is told of, so its caller solves for the volumes and flows from time to time and tells it the result. It proves nothing. Its work is
 * counted in periods laid out, and not by the clock, so a seed always gives the same plan. It belongs to one thread.
 */
public final class Annealer {
    private static final AnnealingTuning TUNING = AnnealingTuning.DEFAULT;
    private static final Edit[] ESTIMATED = Edit.draws(edit -> edit.estimatedWeight);
    private static final Edit[] SOLVED = Edit.draws(edit -> edit.solvedWeight);
    private static final int TRIALS_BETWEEN_CLOCKS = 512;

    /** In a polish most edits are refused without a solve. This ends it where nearly all are. */
    private static final int MOST_TRIALS_PER_SOLVE = 20;

    /** In a polish a broken rule costs what so many stops sell for, which no gain makes up. */
    private static final double FORBIDDING_STOPS = 1e7;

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

    /** Only the free machines' tours are edited. */
    public Annealer(
            Operations operations,
            List<Lock> locks,
            BitSet freeMachines,
            Scale scale,
            Calm calm,
            SplittableRandom random) {
        this.scale = scale;
        this.calm = calm;
        this.random = random;
        scorer = new Scorer(operations, locks);
        totals = scorer::total;
        sites = new Sites(operations, freeMachines, TUNING.neighbours());
        stayEdits = new StayEdits(sites, scorer, scale.blocks(), TUNING, random);
        tourEdits = new TourEdits(sites, scorer, random);
        wood = new WoodEstimate(operations, TUNING.planes());
        mix = new MixPenalty(operations.forest(), scale.salesPerM3(), TUNING);
        penalties = new Penalties(scale, TUNING);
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

    /** What it now pays for each m³ by which a rule on volumes is broken. */
    public double pricePerM3(Rule rule) {
        return penalties.perM3(rule);
    }

    /** Tries edits at a temperature, which is a share of what a mean stop sells for, until it has done some work or the time is up. */
    public void anneal(double temperature, long work, Budget budget) {
        anneal(temperature, work, budget::isOutOfTime);
    }

    /** Anneals at ever higher prices until its plan breaks no rule, whatever work it must give up for that. It may still fail. */
    public void mend(double temperature) {
        for (int step = 0; step < TUNING.mendSteps() && scorer.breaches() + scorer.routeBreaches() > 0; step++) {
            penalties.setStrictness(StrictMath.pow(TUNING.mendRise(), step + 1.0));
            anneal(temperature, (long) TUNING.mendWorkPerTour() * sites.slots.length, () -> false);
        }
        penalties.setStrictness(1);
    }

    private void anneal(double temperature, long work, BooleanSupplier isOutOfTime) {
        double current = estimate();
        long end = stayEdits.periodsWalked() + work;
        for (long trial = 1;
                sites.slots.length > 0 && stayEdits.periodsWalked() + WORK_OF_A_TRIAL * trial <= end;
                trial++) {
            if (trial % TRIALS_BETWEEN_CLOCKS == 0 && isOutOfTime.getAsBoolean()) {
                return;
            }
            propose(ESTIMATED);
            if (scorer.isEdited()) {
                double tried = estimate();
                if (accepts(tried - current, temperature)) {
                    current = tried;
                    scorer.keep();
                } else {
                    scorer.undo();
                }
            }
        }
    }

    /** What it takes the present plan to be worth. */
    private double estimate() {
        return worth(wood.income())
                - penalties.of(scorer)
                - Math.max(1, TUNING.trustedPlanes() / wood.planes()) * mix.penalty();
    }

    private double worth(double income) {
        return income - scorer.cost() - scorer.total(Measure.CHANGE_COST) - calm.price(totals);
    }

    /**
     * Anneals with the volumes solved for after every edit, so that each plan has its true worth. It tries only routes that break no more
     * rules than the present ones. Gives the best tours that it meets in so many solves.
     */
    public Tours polish(VolumeSolver volumes, int solves, Budget budget) {
        double current = solve(volumes);
        scorer.keep();
        Tours here = scorer.tours();
        Tours best = here;
        double record = current;
        int routeBreaches = scorer.routeBreaches();
        int solved = 0;
        for (int trial = 0;
                solved < solves
                        && trial < MOST_TRIALS_PER_SOLVE * solves
                        && sites.slots.length > 0
                        && !budget.isOutOfTime();
                trial++) {
            propose(SOLVED);
            if (!scorer.isEdited()
                    || scorer.routeBreaches() > routeBreaches
                    || scorer.tours().hasRoutesOf(here)) {
                scorer.undo();
                continue;
            }
            double tried = solve(volumes);
            double progress = (double) ++solved / solves;
            if (accepts(
                    tried - current,
                    TUNING.polishHot() * StrictMath.pow(TUNING.polishCold() / TUNING.polishHot(), progress))) {
                current = tried;
                scorer.keep();
                here = scorer.tours();
                routeBreaches = scorer.routeBreaches();
                best = tried > record ? here : best;
                record = Math.max(record, tried);
            } else {
                scorer.undo();
            }
        }
        return best;
    }

    /** What the present routes are worth with their best volumes. */
    private double solve(VolumeSolver volumes) {
        double worth = worth(volumes.solve(scorer));
        return worth
                - volumes.missPerM3() * (scorer.total(Measure.MISSED_M3) + volumes.missedStockM3())
                - penalties.ofWaiting(scorer)
                - FORBIDDING_STOPS * scale.stopSales() * scorer.breaches();
    }

    private void propose(Edit[] draws) {
        int machines = sites.operations.machines();
        int slot = sites.slots[random.nextInt(sites.slots.length)];
        Edit edit = draws[random.nextInt(draws.length)];
        if (edit.isOfStays()) {
            stayEdits.make(edit, slot % machines, slot / machines);
        } else {
            tourEdits.make(edit, slot % machines, slot / machines);
        }
    }

    private boolean accepts(double gain, double temperature) {
        return gain > -temperature * scale.stopSales() * random.nextExponential();
    }
}
