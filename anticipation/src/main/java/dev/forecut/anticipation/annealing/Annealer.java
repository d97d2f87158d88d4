package dev.forecut.anticipation.annealing;

import dev.forecut.scoring.Rule;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.scoring.VolumeSolver;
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
import java.util.function.BooleanSupplier;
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

    private static final Edit[] ESTIMATED = Edit.draws(edit -> edit.estimatedWeight);
    private static final Edit[] SOLVED = Edit.draws(edit -> edit.solvedWeight);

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

    /** What it now pays for each m³ by which a rule on volumes is broken. */
    public double pricePerM3(Rule rule) {
        return penalties.perM3(rule);
    }

    private double addedRoadPrice;

    /** Multiplies the calm price of an hour on the road. */
    public void setRoadFactor(double factor) {
        addedRoadPrice = (factor - 1) * calm.perRoadHour();
    }

    public void setStrictness(double factor) {
        penalties.setStrictness(factor, false);
    }

    /** What it takes the present plan to be worth. */
    public double estimate() {
        return wood.income()
                - scorer.cost()
                - scorer.total(Measure.CHANGE_COST)
                - calm.price(totals)
                - addedRoadPrice * scorer.total(Measure.ROAD_HOURS)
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
        anneal(temperature, work, budget::isOutOfTime);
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
            trials++;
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

    /** Anneals at ever higher prices until its plan breaks no rule, or the prices are so high that nothing would change. */
    public void mend(double temperature, double strictness) {
        for (int rise = 1; rise <= 8 && scorer.breaches() + scorer.total(Measure.NEEDLESS_MOVES) > 0; rise++) {
            penalties.setStrictness(strictness * StrictMath.pow(3, rise), true);
            anneal(temperature, (long) AnnealingTuning.p("mend", 200) * sites.slots.length, () -> false);
        }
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

    /**
     * Anneals with the volumes solved for after every edit, so that each plan has its true worth. It tries only routes that break no more
     * rules than the present ones. Gives the best tours that it meets, and goes on from the last.
     */
    public Tours annealExactly(VolumeSolver volumes, double missPerM3, int solves, Budget budget) {
        double hot = AnnealingTuning.p("xhot", 0.01);
        double cold = AnnealingTuning.p("xcold", 0.001);
        double current = worth(volumes.solve(scorer)) - missPerM3 * missedM3(volumes);
        scorer.keep();
        Tours here = scorer.tours();
        Tours best = here;
        double record = current;
        int routeBreaches = routeBreaches();
        int solved = 0;
        for (int trial = 0; solved < solves && trial < 20 * solves && sites.slots.length > 0 && !budget.isOutOfTime(); trial++) {
            propose(SOLVED);
            if (!scorer.isEdited() || routeBreaches() > routeBreaches || scorer.tours().hasRoutesOf(here)) {
                scorer.undo();
                continue;
            }
            solved++;
            double worth = worth(volumes.solve(scorer));
            double missedM3 = missedM3(volumes);
            if (worth - missPerM3 * missedM3 > record) {
 record = worth - missPerM3 * missedM3;
                best = scorer.tours();
            }
            if (accepts(worth - missPerM3 * missedM3 - current, hot * StrictMath.pow(cold / hot, (double) solved / solves))) {
                current = worth - missPerM3 * missedM3;
                scorer.keep();
                here = scorer.tours();
                routeBreaches = routeBreaches();
            } else {
                scorer.undo();
            }
        }
        return best;
    }

    private double missedM3(VolumeSolver volumes) {
        return scorer.total(Measure.MISSED_M3) + volumes.missedStockM3();
    }

    private double worth(double income) {
        return income - scorer.cost() - scorer.total(Measure.CHANGE_COST) - calm.price(totals)
                - AnnealingTuning.DEFAULT.waitingPrice() * scale.salesPerM3() * scorer.total(Measure.WAITING_M3)
                - 1e7 * scale.stopSales() * scorer.breaches();
    }

    private int routeBreaches() {
        int breaches = (int) scorer.total(Measure.NEEDLESS_MOVES);
        for (Rule rule : Rule.values()) {
            breaches += rule.mend == Rule.Mend.ROUTES ? scorer.count(rule) : 0;
        }
        return breaches;
    }
}
