package dev.forecut.anticipation.fast;

import dev.forecut.anticipation.bound.Legs;
import dev.forecut.anticipation.bound.PatternBound;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.search.BeamSearch;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Large-neighbourhood search for a large fleet. It takes two or three machines, gives them back the volumes that they cut now, and
 * sequences them again over the whole horizon with the exact search. That undoes a wrong choice whose cost shows months later, which
 * annealing a few periods at a time cannot. It never makes a schedule worse, and takes one exact search for each team, of a bounded
 * number.
 */
final class TeamRerouting {
    /** Counted in periods, summed over the teams that are tried. */
    private static final int MOST_PAIR_WORK = 20_000;

    private static final int MOST_TRIPLE_WORK = 400;
    private static final long SEARCH_WORK = 10_000_000;

    private final Sequencing problem;
    private final Budget budget;
    /** The steps that each team had when it was last tried. */
    private final Map<List<Integer>, List<Schedule.Step>> tried = new HashMap<>();

    TeamRerouting(Sequencing problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
    }

    /** Takes and gives a feasible schedule. The teams whose machines come nearest to each other are tried first. */
    Scheduled improve(Scheduled start, int system, int teamSize) {
        Scheduled best = start;
        double[][] apart = hoursApart(start.routes(), system);
        List<List<Integer>> teams = new ArrayList<>();
        addTeams(problem.fleet(system), 0, new ArrayList<>(), teamSize, teams);
        teams.sort(Comparator.comparingDouble(team -> spread(team, apart)));
        for (List<Integer> team : teams.subList(
                0, Math.min(teams.size(), (teamSize == 2 ? MOST_PAIR_WORK : MOST_TRIPLE_WORK) / problem.periods()))) {
            if (budget.isOutOfTime()) {
                break;
            }
            best = reroute(best, team);
        }
        return best;
    }

    private Scheduled reroute(Scheduled best, List<Integer> team) {
        List<Schedule.Step> steps = best.schedule().steps().stream()
                .filter(step -> team.contains(step.machine()))
                .toList();
        if (steps.equals(tried.put(team, steps))) {
            return best;
        }
        int[] machines = team.stream().mapToInt(Integer::intValue).toArray();
        Sequencing part = problem.only(machines, best.schedule());
        List<Legs> legs = Legs.ofEachSystem(part);
        Routes found = PatternBound.of(part, machines, legs, budget)
                .map(bound -> new BeamSearch(part, machines, bound, budget, SEARCH_WORK)
                        .searchBelow(new Schedule(steps).moveCost() - 1e-6)
                        .routes())
                .orElse(null);
        if (found == null) {
            return best;
        }
        Routes routes = best.routes().copy();
        routes.adopt(found, machines);
        Scheduled rerouted = Scheduled.of(problem, routes);
        return rerouted.isFeasible() ? rerouted : best;
    }

    private static void addTeams(int[] fleet, int from, List<Integer> team, int size, List<List<Integer>> teams) {
        if (team.size() == size) {
            teams.add(List.copyOf(team));
        }
        for (int next = from; next < fleet.length && team.size() < size; next++) {
            team.add(fleet[next]);
            addTeams(fleet, next + 1, team, size, teams);
            team.remove(team.size() - 1);
        }
    }

    /** For each two machines, the shortest move from a stop of one to a stop of the other in the same period. */
    private double[][] hoursApart(Routes routes, int system) {
        double[][] apart = new double[problem.machines()][problem.machines()];
        for (int one : problem.fleet(system)) {
            for (int other : problem.fleet(system)) {
                apart[one][other] = IntStream.range(0, problem.periods())
                        .boxed()
                        .flatMapToDouble(period -> IntStream.of(routes.stops(one, period))
                                .boxed()
                                .flatMapToDouble(from -> IntStream.of(routes.stops(other, period))
                                        .mapToDouble(to ->
                                                problem.plainMove(from, to).hours())))
                        .min()
                        .orElse(0);
            }
        }
        return apart;
    }

    /** The least, over the members, of the hours from that one to all the others. */
    private static double spread(List<Integer> team, double[][] apart) {
        return team.stream()
                .mapToDouble(one ->
                        team.stream().mapToDouble(other -> apart[one][other]).sum())
                .min()
                .orElseThrow();
    }
}
