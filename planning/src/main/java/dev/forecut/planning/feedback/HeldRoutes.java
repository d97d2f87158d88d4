package dev.forecut.planning.feedback;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.model.Crews;
import java.util.List;

/** The linear program of a plan whose routes are fixed and whose volumes and flows may change. Not thread-safe. */
public final class HeldRoutes {
    private final Fitter fitter;
    private final Tours tours;
    private final double[][] moveHours;

    public HeldRoutes(Solver solver, Conditions expected, Schedule schedule) {
        fitter = Fitter.of(solver, expected, expected, List.of());
        tours = fitter.possible(schedule);
        moveHours = new Crews(fitter.operations, tours).moveHours();
    }

    public LinearModel program() {
        return fitter.program(tours);
    }

    /**
     * The standard hours of work that one more hour would give a machine, once the reserve and its moves are allowed
     * for.
     */
    public double workOfOneMoreHour(int machine, int period) {
        Operations operations = fitter.operations;
        double hours = operations.conditions().machineHours(machine, period);
        double moving = moveHours[period][machine];
        double planned = operations.plannedHours(machine, period) * (hours + 1) / hours;
        double afterMoves = operations.hoursAfterMoves(machine, period, moving) + operations.pace(machine, period);
        return Math.min(planned, afterMoves) - operations.workHours(machine, period, moving);
    }
}
