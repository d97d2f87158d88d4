package dev.forecut.evaluation;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Home;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.WorkingDays;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a plan comes to for one crew, in the expected future and from now on.
 *
 * @param contracts the plan's own if the machine is for hire, and otherwise the runs of periods in which it is needed
 * @param campShifts its hours of work on the blocks where it stays in camp, over the hours of a shift
 * @param travel what driving to work and staying in camp cost
 * @param hire what its contracts cost
 */
public record CrewTotals(
        int machine,
        List<Hiring.Contract> contracts,
        double m3,
        long moves,
        double moveKm,
        double longestMoveKm,
        double campShifts,
        double travel,
        double hire) {
    /** Whether some crew has terms or days of its own, or the case has bases. Only then do results have a table of the crews. */
    public static boolean areShownFor(ForestCase forest) {
        return forest.hasOwnSystems()
                || !forest.bases().names().isEmpty()
                || !forest.bases().parkings().isEmpty()
                || forest.machines().stream()
                        .anyMatch(machine -> !machine.days().equals(WorkingDays.USUAL));
    }

    /** One for each machine. One that is not for hire is needed in the periods in which the schedule uses it. */
    public static List<CrewTotals> of(Conditions expected, List<Target> targets, Schedule schedule) {
        int periods = expected.forest().periods().size();
        BitSet used = new BitSet();
        schedule.steps().forEach(step -> used.set(step.machine() * periods + step.period()));
        return of(expected, targets, schedule, Hiring.runs(used, periods));
    }

    /** Those of a study's recommended plan, under its contracts if any were found. */
    public static List<CrewTotals> of(Conditions expected, Study.Recommendation chosen) {
        List<Target> targets = chosen.candidate().plan().targets();
        Hiring hiring = chosen.hiring();
        return chosen.hasContracts()
                ? of(expected, targets, hiring.anticipation().schedule(), hiring.contracts())
                : of(expected, targets, chosen.candidate().anticipation().schedule());
    }

    private static List<CrewTotals> of(
            Conditions expected, List<Target> targets, Schedule schedule, List<Hiring.Contract> needed) {
        Contracts signed = new Contracts(Contracts.signedFor(expected, targets));
        List<Hiring.Contract> settled = signed.settled();
        return IntStream.range(0, expected.forest().machines().size())
                .mapToObj(machine -> ofOne(
                        signed,
                        machine,
                        schedule,
                        expected.forest().machine(machine).hire() == null ? needed : settled))
                .toList();
    }

    private static CrewTotals ofOne(Contracts signed, int machine, Schedule schedule, List<Hiring.Contract> contracts) {
        ForestCase forest = signed.conditions().forest();
        Schedule own = new Schedule(schedule.steps().stream()
                .filter(step -> step.machine() == machine)
                .toList());
        return new CrewTotals(
                machine,
                contracts.stream().filter(run -> run.machine() == machine).toList(),
                own.cutM3(),
                own.moves(),
                own.moveKm(forest),
                own.longestMoveKm(forest),
                own.steps().stream()
                        .mapToDouble(step -> campShifts(forest, step))
                        .sum(),
                own.steps().stream()
                        .mapToDouble(step -> step.workHours() * travelPerHour(forest, step))
                        .sum(),
                IntStream.range(0, forest.periods().size())
                        .mapToDouble(period -> signed.paid(machine, period))
                        .sum());
    }

    /** Where travel costs nothing there is no camp, and the case need not know the distance. */
    public static double campShifts(ForestCase forest, Schedule.Step step) {
        Home home = forest.machine(step.machine()).home();
        return home != null
                        && home.travelCostPerKm() > 0
                        && step.workHours() > 0
                        && home.campsAt(forest.roads().km(home.site(), Site.roadside(step.block())))
                ? step.workHours() / home.shiftHours()
                : 0;
    }

    private static double travelPerHour(ForestCase forest, Schedule.Step step) {
        Machine machine = forest.machine(step.machine());
        Block block = forest.block(step.block());
        return block.canBeCutBy(machine.system())
                ? block.harvestingBy(machine.system()).travelPerHour()
                : 0;
    }

    /** Its contracts, as "Jan to Mar, Sep". Empty without any. */
    public String periods(ForestCase forest) {
        return String.join(
                ", ",
                contracts.stream()
                        .map(run -> forest.period(run.firstPeriod()).name()
                                + (run.periods() > 1
                                        ? " to "
                                                + forest.period(run.lastPeriod())
                                                        .name()
                                        : ""))
                        .toList());
    }
}
