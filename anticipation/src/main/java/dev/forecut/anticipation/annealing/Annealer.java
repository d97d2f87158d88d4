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
 * Chooses routes and volumes together by simulated annealing, using the {@link Scorer} to evaluate each edit. The
 * income from the wood is estimated from earlier linear programs, so the caller must solve for the volumes and flows
 * from time to time and pass the result to {@link #learn}.
 *
 * <p>This is a heuristic and gives no bound. Work is counted in periods laid out rather than in seconds, so the same
 * seed always gives the same plan. The class is not thread-safe.
 */
public final class Annealer {
    private static final AnnealingTuning TUNING = AnnealingTuning.DEFAULT;
    private static final Edit[] ESTIMATED = Edit.draws(edit -> edit.estimatedWeight);
    private static final Edit[] SOLVED = Edit.draws(edit -> edit.solvedWeight);
    private static final int TRIALS_BETWEEN_CLOCKS = 512;

    /** {@link #polish} rejects most edits without a solve. This limit ends it when nearly all are rejected. */
    private static final int MOST_TRIALS_PER_SOLVE = 20;

    /** In {@link #polish}, a broken rule costs the sales of this many mean stops, which no gain can outweigh. */
    private static final double FORBIDDING_STOPS = 1e7;

    /** The fixed work counted for each trial, in addition to the periods that it lays out. */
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

    /** Continues the search from a plan whose flows have been solved for. */
    public void goOnFrom(Tours tours) {
        scorer.load(tours);
        mix.centre(scale.harvestM3());
    }

    /**
     * Adds a solved plan to the income estimate, and continues the search from its tours. The income is what the wood
     * earns before the crews' costs, and the values are the wood's marginal values in that plan.
     */
    public void learn(Tours tours, double income, WoodValues values) {
        goOnFrom(tours);
        wood.add(values, income);
        sites.value(values);
    }

    /** Raises the prices of the rules that the present plan breaks, and lowers the others. */
    public void adaptPenalties(double unavoidableM3) {
        penalties.adapt(scorer, unavoidableM3);
    }

    /**
     * The factor, at least 1, by which penalties have been raised because plans keep missing rules that force work.
     */
    public double urgency() {
        return penalties.urgency();
    }

    /** The current penalty for each m³ by which a rule on volumes is broken. */
    public double pricePerM3(Rule rule) {
        return penalties.perM3(rule);
    }

    /**
     * Tries edits at one temperature until the given work is done or the time is up. The temperature is a share of the
     * sales of a mean stop.
     */
    public void anneal(double temperature, long work, Budget budget) {
        anneal(temperature, work, budget::isOutOfTime);
    }

    /**
     * Anneals with ever higher penalties until the plan breaks no rule, even if that means cutting less. The number of
     * steps is limited, so the plan may still break rules afterwards.
     */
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

    /** The search's objective for the current plan: its estimated income, less costs and penalties. */
    private double estimate() {
        return worth(wood.income())
                - penalties.of(scorer)
                - Math.max(1, TUNING.trustedPlanes() / wood.planes()) * mix.penalty();
    }

    private double worth(double income) {
        return income - scorer.cost() - scorer.total(Measure.CHANGE_COST) - calm.price(totals);
    }

    /**
     * Anneals with the volumes solved for after every edit, so that each plan is valued exactly. Edits that add to the
     * {@link Scorer#routeBreaches} are rejected. Returns the best tours found within the given number of solves.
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

    /** The search's objective for the current routes with their optimal volumes. */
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
