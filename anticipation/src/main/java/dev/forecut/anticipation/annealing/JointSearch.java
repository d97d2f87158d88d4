package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.schedule.Schedule;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Chooses routes and volumes together, by simulated annealing on each machine's stays. Wood has the tactical model's marginal values, so
 * the estimate holds only near the plan that they come from, and a linear program must settle the volumes afterwards. It proves nothing.
 * The work is a count of trials from a seed, each about linear in the periods.
 */
public final class JointSearch {
    private static final int STAGES = 50;
    private static final int TRIALS_BETWEEN_CLOCKS = 512;
    /** As shares of what a mean stay sells for: the temperature at full heat, and at the end. */
    private static final double HOT = 0.007;

    private static final double COLD = 0.0002;
    /** As shares of the sales for a m³: what a m³ of strain costs at first, and at the end. */
    private static final double FIRST_STRAIN = 0.1;

    private static final double LAST_STRAIN = 0.7;

    /** The same at the end, where cutting less would break a rule. */
    private static final double LAST_FORCED_STRAIN = 6;
    /** The least that this is, as a multiple of what a frozen m³ costs to change. A freeze yields to the rules, and keeping one may change several m³ for each that it would miss. */
    private static final double LAST_STRAIN_IN_FROZEN_M3 = 10;

    /** In mean stays: what a breach costs at first, unless the case is rough, and at the end. */
    private static final double FIRST_BREACH = 3;

    private static final double LAST_BREACH = 30;
    /** A loss of so many temperatures is not worth a draw. */
    private static final double HOPELESS = 20;

    private final Prospects prospects;
    private final SplittableRandom random;

    public JointSearch(Prospects prospects, long seed) {
        this.prospects = prospects;
        random = new SplittableRandom(seed);
    }

    /** The best itinerary met that keeps every limit on moves and visits. The schedule to start from need keep none. */
    public Itinerary search(Schedule start, Steering steering, long trials, Budget budget) {
        Worksheet sheet = new Worksheet(prospects, steering, tours(start, steering));
        Edits edits = new Edits(
                prospects,
                sheet,
                steering.reference().stream().map(Target::block).distinct().count(),
                steering.isCramped(),
                random);
        double staySales = steering.salesPerM3()
                * steering.reference().stream()
                        .mapToDouble(Target::m3)
                        .average()
                        .orElse(1);
        boolean isForced = new VisitLimits(prospects.own).forceWork();
        double overFreeze = isForced ? overFreeze(steering) : 1;
        double lastShare = isForced ? overFreeze * LAST_FORCED_STRAIN : LAST_STRAIN;
        double lastStrain = lastShare * steering.salesPerM3();
        Best best = new Best(new Worksheet(prospects, steering, tours(Schedule.IDLE, steering)), lastStrain);
        for (int stage = 0; stage < STAGES && edits.isPossible(); stage++) {
            double progress = stage / (STAGES - 1.0);
            double hot = COLD * StrictMath.pow(HOT / COLD, steering.heat());
            double temperature = stage == STAGES - 1
                    ? 0
                    : steering.roughness() * staySales * hot * StrictMath.pow(COLD / hot, progress);
            double strain = lastStrain
                    * StrictMath.pow(FIRST_STRAIN / lastShare, steering.heat() * Math.max(0, 1 - 1.5 * progress));
            double breach = staySales
                    * overFreeze
                    * LAST_BREACH
                    * StrictMath.pow(
                            FIRST_BREACH / StrictMath.pow(steering.roughness(), 1.5) / (overFreeze * LAST_BREACH),
                            1 - progress);
            double current = sheet.estimate(strain) - breach * sheet.breaches();
            // Each stage has its share of the time, so a search that the clock hurries still cools.
            Budget part = budget.part(1.0 / (STAGES - stage));
            for (long trial = 1;
                    trial <= trials / STAGES && (trial % TRIALS_BETWEEN_CLOCKS > 0 || !part.isOutOfTime());
                    trial++) {
                edits.propose();
                if (!sheet.isChanged()) {
                    continue;
                }
                sheet.settle();
                double tried = sheet.estimate(strain) - breach * sheet.breaches();
                if (accepts(tried - current, temperature)) {
                    current = tried;
                    sheet.keep();
                    if (steering.isCramped()) {
                        best.offer(sheet);
                    }
                } else {
                    sheet.undo();
                }
            }
            best.offer(sheet);
        }
        return Itinerary.of(prospects.fleet, best.tours);
    }

    /** From 1 up: the factor by which strains and breaches must end dearer, so that they outweigh a freeze. */
    private double overFreeze(Steering steering) {
        double strainPerM3 = LAST_STRAIN_IN_FROZEN_M3 * new ChangeCosts(prospects.own).frozenPerM3();
        double usualPerM3 = LAST_FORCED_STRAIN * steering.salesPerM3();
        return usualPerM3 > 0 ? Math.max(1, strainPerM3 / usualPerM3) : 1;
    }

    /** The best tours so far without a breach. */
    private static final class Best {
        private final double strainPerM3;
        private Tour[] tours;
        private double estimate;

        Best(Worksheet first, double strainPerM3) {
            this.strainPerM3 = strainPerM3;
            tours = first.tours();
            estimate = first.estimate(strainPerM3);
        }

        void offer(Worksheet sheet) {
            if (sheet.breaches() == 0 && sheet.estimate(strainPerM3) > estimate) {
                tours = sheet.tours();
                estimate = sheet.estimate(strainPerM3);
            }
        }
    }

    private boolean accepts(double gain, double temperature) {
        return gain > 0
                || (gain > -HOPELESS * temperature && gain > temperature * StrictMath.log(1 - random.nextDouble()));
    }

    /** Without the stops on which nothing is cut, unless the search may move ahead. */
    private Tour[] tours(Schedule schedule, Steering steering) {
        int machines = prospects.fleet.machines();
        Tour[] tours = new Tour[prospects.periods * machines];
        Arrays.fill(tours, Tour.IDLE);
        for (Schedule.Step step : schedule.steps()) {
            boolean cuts = step.m3() > 1e-3 && prospects.canStop(step.machine(), step.period(), step.block());
            if (cuts
                    || (steering.isCramped()
                            && step.fromBlock() != step.block()
                            && prospects.canMoveAhead(step.machine(), step.period(), step.block()))) {
                Tour known = tours[step.period() * machines + step.machine()];
                double[] m3 = Arrays.copyOf(known.m3, known.m3.length + 1);
                m3[known.m3.length] = cuts ? step.m3() : 0;
                tours[step.period() * machines + step.machine()] =
                        new Tour(Stops.insert(known.blocks, known.blocks.length, step.block()), m3);
            }
        }
        return tours;
    }
}
