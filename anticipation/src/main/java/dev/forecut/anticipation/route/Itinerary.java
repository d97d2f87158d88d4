package dev.forecut.anticipation.route;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.Scheduled;
import dev.forecut.core.model.Target;
import dev.forecut.core.schedule.Allowance;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Shift;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Routes that keep every limit on moves and reach each of their targets. Whether the hours suffice is for the volumes to settle. */
public final class Itinerary {
    final Sequencing problem;
    final Routes routes;

    Itinerary(Sequencing problem, Routes routes) {
        this.problem = problem;
        this.routes = routes;
    }

    public List<Target> targets() {
        return problem.targets();
    }

    /** What the machines cut of these targets on the routes. They must be the itinerary's own, with any volumes. */
    public Schedule schedule(List<Target> resized) {
        return Scheduled.of(problem.with(resized), routes).schedule();
    }

    public boolean fits(List<Target> resized) {
        return resized.size() == targets().size()
                && Scheduled.of(problem.with(resized), routes).isFeasible();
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

    /** For the next choice of visits. Takes the targets that the tactical model last wished for. */
    public Allowance allowance(List<Target> wished) {
        return new RouteAllowance(this, problem.with(wished));
    }
}
