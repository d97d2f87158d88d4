package dev.forecut.anticipation.annealing;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Shift;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Routes that keep every limit on moves and reach each of their targets. Whether the hours suffice is for the volumes to settle. */
public final class Itinerary {
    private final Sequencing problem;
    private final Routes routes;

    Itinerary(Sequencing problem, Routes routes) {
        this.problem = problem;
        this.routes = routes;
    }

    /** Takes each period's tour of each machine. */
    static Itinerary of(Sequencing fleet, Tour[] tours) {
        Routes routes = new Routes(fleet);
        Map<Target, Double> m3 = new LinkedHashMap<>();
        for (int slot = 0; slot < tours.length; slot++) {
            int machine = slot % fleet.machines();
            int period = slot / fleet.machines();
            routes.set(machine, period, tours[slot].blocks);
            for (int stop = 0; stop < tours[slot].blocks.length; stop++) {
                if (tours[slot].m3[stop] > 0) {
                    m3.merge(
                            new Target(tours[slot].blocks[stop], period, fleet.systemOf(machine), 0),
                            tours[slot].m3[stop],
                            Double::sum);
                }
            }
        }
        return new Itinerary(
                fleet.with(m3.entrySet().stream()
                        .map(target -> target.getKey().withM3(target.getValue()))
                        .toList()),
                routes);
    }

    /** The routes of a feasible schedule. */
    public static Itinerary of(Conditions conditions, List<Target> targets, Schedule schedule) {
        Sequencing problem = new Sequencing(conditions, targets);
        return new Itinerary(problem, Routes.of(problem, schedule));
    }

    public List<Target> targets() {
        return problem.targets();
    }

    /** What the machines cut of these targets on the routes. They must be the itinerary's own, with any volumes. */
    public Schedule schedule(List<Target> resized) {
        return scheduled(resized).schedule();
    }

    /** The same, with what that leaves undone. */
    public Scheduled scheduled(List<Target> resized) {
        Sequencing other = problem.with(resized);
        return Scheduled.of(other, routes.within(other));
    }

    /** The same routes for some volumes that fit them, less any stop that those volumes leave without work and the routes can spare. */
    public Itinerary withoutIdleStops(List<Target> resized) {
        Sequencing fitted = problem.with(resized);
        Scheduled best = Scheduled.of(fitted, routes);
        for (Schedule.Step step :
                best.schedule().steps().stream().filter(each -> each.m3() == 0).toList()) {
            Routes fewer = best.routes().copy();
            int[] stops = fewer.stops(step.machine(), step.period());
            int place = Stops.indexOf(stops, step.block());
            if (place >= 0) {
                fewer.set(step.machine(), step.period(), Stops.withoutRepeats(Stops.remove(stops, place)));
                Scheduled tried = Scheduled.of(fitted, fewer);
                best = tried.isFeasible()
                                && tried.schedule().moves() <= best.schedule().moves()
                        ? tried
                        : best;
            }
        }
        return new Itinerary(fitted, best.routes());
    }

    /** The same volumes for each machine, at its pace in roomier conditions. Sharing them again could leave a stop without work. */
    public Schedule scheduleIn(Conditions roomier) {
        return new Schedule(Scheduled.of(problem, routes).schedule().steps().stream()
                .map(step -> new Schedule.Step(
                        step.machine(),
                        step.period(),
                        step.round(),
                        step.fromBlock(),
                        step.block(),
                        step.move(),
                        step.m3() == 0
                                ? 0
                                : step.workHours()
                                        * (problem.pace(step.machine(), step.period())
                                                / roomier.pace(step.machine(), step.period())),
                        step.m3()))
                .toList());
    }

    /** Whether the machines could cut the targets on these routes in other conditions. */
    public boolean fitsIn(Conditions other) {
        return Scheduled.of(new Sequencing(other, targets()), routes).isFeasible();
    }

    /** One for each machine and period. */
    public List<Shift> shifts() {
        List<Shift> shifts = new ArrayList<>();
        int[] starts = problem.startBlocks();
        for (int period = 0; period < problem.periods(); period++) {
            for (int machine = 0; machine < starts.length; machine++) {
                int[] stops = routes.stops(machine, period);
                double hours = 0;
                for (int stop = 0; stop < stops.length; stop++) {
                    hours += problem.move(machine, period, stop == 0 ? starts[machine] : stops[stop - 1], stops[stop])
                            .hours();
                }
                shifts.add(
                        new Shift(machine, period, IntStream.of(stops).boxed().toList(), hours));
            }
            starts = routes.after(period, starts);
        }
        return shifts;
    }
}
