package dev.forecut.anticipation.bound;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds the tours of one period that would lower the cost of {@link RouteBound}'s linear program, by depth-first search. That is
 * exponential in the rounds, so it stops at 300,000 steps and bounds what is left.
 */
final class RoutePricer {
    private static final int MOST_STEPS = 300_000;
    private static final int MOST_COLUMNS = 30;

    /** Machines that are taken as alike, with the most hours, the lowest move factor and the lowest pace of any. */
    record Crew(int machines, double standardHours, double quotaM3, int rounds, double moveFactor, double pace) {}

    /** The constraints that a tour is in, by job. */
    static final class Rows {
        final int[] entering;
        final int[] leaving;
        final int[] cut;
        final int[] visit;

        Rows(int[] entering, int[] leaving, int[] cut, int[] visit) {
            this.entering = entering;
            this.leaving = leaving;
            this.cut = cut;
            this.visit = visit;
        }
    }

    private record Column(double reducedCost, double cost, List<Job> stops, Sum covered) {}

    private final Crew crew;
    private final Job[] jobs;
    private final Rows rows;
    private final double[][] costs;
    private final double[][] hours;
    private final double[] cutPrice;
    private final double[] visitPrice;
    private final double[] endPrice;
    private final double[] share;
    private final boolean[] inTour;
    private final List<Job> tour = new ArrayList<>();
    /** The best tour for each first and last job. */
    private final Map<Integer, Column> found = new TreeMap<>();

    private int[] byWorth = new int[0];
    private double bestEndPrice;
    private double mostCutPrize;
    private double mostCutPrice;
    private double mostVisitPrice;
    private double least;
    private int steps;

    RoutePricer(Crew crew, Job[] jobs, Legs legs, Rows rows) {
        this.crew = crew;
        this.jobs = jobs;
        this.rows = rows;
        costs = legs.costsBetweenJobs(jobs[0].period());
        hours = legs.hoursBetweenJobs(jobs[0].period());
        cutPrice = new double[jobs.length];
        visitPrice = new double[jobs.length];
        endPrice = new double[jobs.length];
        share = new double[jobs.length];
        inTour = new boolean[jobs.length];
    }

    /** These let every machine through the period from the first iteration on. */
    void addSingleJobTours(RouteNetwork network) {
        for (Job job : jobs) {
            share[job.index()] = Math.min(1, crew.standardHours() / job.standardHours());
            add(column(0, 0, List.of(job)), network);
        }
    }

    private Column column(double reducedCost, double cost, List<Job> stops) {
        Sum covered = new Sum();
        for (Job job : stops) {
            covered.plus(rows.visit[job.index()] < 0 ? 0 : 1, rows.visit[job.index()])
                    .plus(share[job.index()], rows.cut[job.index()]);
        }
        return new Column(reducedCost, cost, stops, covered);
    }

    private void add(Column column, RouteNetwork network) {
        List<Job> stops = column.stops();
        network.addArc(
                rows.entering[stops.get(0).index()],
                rows.leaving[stops.get(stops.size() - 1).index()],
                stops,
                column.cost(),
                column.covered());
    }

    /** Adds the best new tours. Gives the most that the whole crew could save in this period, as a negative cost. */
    double price(Solution duals, RouteNetwork network) {
        Arrays.setAll(cutPrice, job -> Math.max(0, duals.dual(rows.cut[job])));
        Arrays.setAll(visitPrice, job -> rows.visit[job] < 0 ? 0 : Math.max(0, duals.dual(rows.visit[job])));
        Arrays.setAll(endPrice, job -> duals.dual(rows.leaving[job]));
        byWorth = IntStream.range(0, jobs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> -cutPrice[job] / jobs[job].standardHours()))
                .mapToInt(Integer::intValue)
                .toArray();
        bestEndPrice = DoubleStream.of(endPrice).min().orElseThrow();
        mostCutPrice = DoubleStream.of(cutPrice).max().orElseThrow();
        mostVisitPrice = DoubleStream.of(visitPrice).max().orElseThrow();
        Arrays.fill(inTour, true);
        mostCutPrize = fill(crew.standardHours());
        Arrays.fill(inTour, false);
        least = 0;
        found.clear();
        for (int first = 0; first < jobs.length; first++) {
            steps = 0;
            extend(first, first, 1, 0, -duals.dual(rows.entering[first]), crew.standardHours(), 0);
        }
        found.values().stream()
                .sorted(Comparator.comparingDouble(Column::reducedCost))
                .limit(MOST_COLUMNS)
                .forEach(column -> add(column, network));
        return crew.machines() * least;
    }

    private void extend(
            int first, int last, int length, double cost, double pricesBefore, double standardHours, double m3Before) {
        inTour[last] = true;
        tour.add(jobs[last]);
        double prices = pricesBefore - visitPrice[last];
        double m3 = m3Before + jobs[last].m3();
        double cutPrize = fill(standardHours);
        double reducedCost = cost + prices - cutPrize + endPrice[last];
        if (reducedCost < -1e-6 && m3 >= crew.quotaM3() - Sequencing.DUST_M3) {
            note(first, last, cost, reducedCost);
        }
        int stopsLeft = Math.min(crew.rounds(), jobs.length) - length;
        double hope = prices
                - stopsLeft * mostVisitPrice
                - Math.min(mostCutPrize, cutPrize + stopsLeft * mostCutPrice)
                + bestEndPrice;
        if (stopsLeft > 0 && steps++ > MOST_STEPS / jobs.length) {
            // What is left unexplored could be this good.
            least = Math.min(least, cost + hope);
        } else {
            for (int next = 0; stopsLeft > 0 && next < jobs.length; next++) {
                double longer = cost + crew.moveFactor() * costs[last][next];
                double hoursLeft = standardHours - crew.moveFactor() * crew.pace() * hours[last][next];
                if (!inTour[next] && longer + hope < least / 2 && hoursLeft >= -Sequencing.DUST_HOURS) {
                    extend(first, next, length + 1, longer, prices, hoursLeft, m3);
                }
            }
        }
        inTour[last] = false;
        tour.remove(tour.size() - 1);
    }

    /** Gives the hours to the tour's jobs, the best paid first, and says what that earns. */
    private double fill(double standardHours) {
        double hoursLeft = Math.max(0, standardHours);
        double prize = 0;
        for (int job : byWorth) {
            if (inTour[job]) {
                share[job] = Math.min(1, hoursLeft / jobs[job].standardHours());
                hoursLeft = Math.max(0, hoursLeft - jobs[job].standardHours());
                prize += share[job] * cutPrice[job];
            }
        }
        return prize;
    }

    private void note(int first, int last, double cost, double reducedCost) {
        least = Math.min(least, reducedCost);
        Column rival = found.get(first * jobs.length + last);
        if (rival == null || reducedCost < rival.reducedCost()) {
            found.put(first * jobs.length + last, column(reducedCost, cost, List.copyOf(tour)));
        }
    }
}
