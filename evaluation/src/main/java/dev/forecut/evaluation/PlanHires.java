package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Hiring;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The crews that must be hired to cut some targets, and their costs of hire and travel in the rest of the year. A plan's profit already allows for both. */
public record PlanHires(Conditions expected, List<Target> targets) {
    /** Of the machines that are for hire, by machine and then by period. */
    public List<Hiring.Contract> contracts() {
        return signed().settled();
    }

    public double hireCost() {
        return signed().paid();
    }

    public double travelCost() {
        return expected.toCome(targets).stream()
                .mapToDouble(target ->
                        target.m3() * expected.travelCostPerM3(target.block(), target.system(), target.period()))
                .sum();
    }

    /** Such as "900 CAD: M1 for May to June and for August; not M2". Empty if no machine is for hire. */
    public Optional<String> hireSentence() {
        return roster().map(roster -> roster.hired.isEmpty()
                ? "none of the machines that are for hire"
                : Words.money(hireCost(), expected.forest()) + ": " + String.join("; ", roster.hired)
                        + (roster.others.isEmpty() ? "" : "; not " + Words.listing(roster.others)));
    }

    /** The same as an order, such as "Hire M1 for May. Do not hire M2." */
    Optional<String> advice() {
        return roster().map(roster -> ((roster.hired.isEmpty() ? "" : "Hire " + String.join("; ", roster.hired) + ". ")
                        + (roster.others.isEmpty() ? "" : "Do not hire " + Words.listing(roster.others) + "."))
                .strip());
    }

    /** The machines that are hired, each with its periods, and the others that were on offer. */
    private record Roster(List<String> hired, List<String> others) {}

    private Optional<Roster> roster() {
        ForestCase forest = expected.forest();
        List<Hiring.Contract> contracts = contracts();
        Roster roster = new Roster(new ArrayList<>(), new ArrayList<>());
        for (int machine : Hiring.forHire(forest)) {
            String runs = contracts.stream()
                    .filter(contract -> contract.machine() == machine)
                    .map(contract -> " for " + periodsOf(contract, forest))
                    .collect(Collectors.joining(" and"));
            (runs.isEmpty() ? roster.others : roster.hired)
                    .add(forest.machine(machine).name() + runs);
        }
        return Hiring.forHire(forest).isEmpty() ? Optional.empty() : Optional.of(roster);
    }

    /** Empty if no machine has a home. */
    public Optional<String> travelSentence() {
        return Optional.of(Words.money(travelCost(), expected.forest()) + " for driving to work and for camps")
                .filter(sentence -> expected.forest().machines().stream().anyMatch(machine -> machine.home() != null));
    }

    /** As "May", or "May to June". */
    public static String periodsOf(Hiring.Contract contract, ForestCase forest) {
        return forest.period(contract.firstPeriod()).name()
                + (contract.periods() > 1
                        ? " to " + forest.period(contract.lastPeriod()).name()
                        : "");
    }

    private Contracts signed() {
        return new Contracts(Contracts.signedFor(expected, targets));
    }
}
