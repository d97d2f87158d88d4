package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.rules.RoundedHarvest;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.CriteriaTable;
import dev.forecut.evaluation.Handout;
import dev.forecut.io.files.PreviousReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Gives a case the earlier plan that a new one is to stay near. The command line and the API both do it this way. */
public final class PreviousPlans {
    private PreviousPlans() {}

    /**
     * Takes a plan folder, or a study for its recommended plan, or a study's contracts for that plan with the schedule under them.
     * Warnings go to {@code faults}.
     *
     * @param changeCost NaN for the default
     * @throws BadInputException with every fault found
     */
    public static ForestCase add(ForestCase forest, Path folder, double changeCost, int frozenPeriods, Faults faults) {
        boolean isUnderContracts = isContractsOfStudy(folder);
        Path plan = isUnderContracts ? recommendedIn(folder.resolve("..")) : planIn(folder);
        Path file = plan.resolve(Summary.FILE);
        JsonNode summary = Files.isRegularFile(file)
                ? StoredChoice.readSummary(file)
                : JsonMapper.shared().createObjectNode();
        PreviousReader reader = new PreviousReader(forest, faults);
        // A plan of an earlier version does not say when it began, so its tables must.
        String began = summary.has(Summary.FIRST_PERIOD)
                ? summary.path(Summary.FIRST_PERIOD).asString("")
                : reader.firstPeriodIn(plan).orElse("");
        // The net profit that a plan states is after the moves of its own schedule, and in the future that it was made
        // for.
        boolean isComparable = !isUnderContracts
                && Candidate.isForExpectedFuture(summary.path("plan").asString(""), summary.has("margins"))
                && began.equals(forest.period(forest.soFar().now()).name());
        PreviousPlan previous = reader.read(
                plan,
                isUnderContracts ? folder : plan,
                given -> OwnPlans.withMachines(forest, given),
                changeCost,
                Math.min(frozenPeriods, forest.periods().size() - forest.soFar().now()),
                provedWithin(summary),
                isComparable && summary.path("net_profit").isNumber()
                        ? summary.path("net_profit").asDouble()
                        : Double.NaN);
        if (isStudy(folder)) {
            warnOfContracts(forest, folder.resolve(Handout.CONTRACTS_FOLDER), previous, faults);
        }
        return RoundedHarvest.fittedTo(previous, forest);
    }

    /** The folder itself, or for a study that of its recommended plan. */
    static Path planIn(Path folder) {
        return isStudy(folder) ? recommendedIn(folder) : folder;
    }

    private static boolean isStudy(Path folder) {
        return Files.isRegularFile(folder.resolve(CriteriaTable.FILE));
    }

    private static boolean isContractsOfStudy(Path folder) {
        return folder.toAbsolutePath().normalize().endsWith(Handout.CONTRACTS_FOLDER) && isStudy(folder.resolve(".."));
    }

    /** Only the planner knows which of a study's two schedules the crews were given. */
    private static void warnOfContracts(ForestCase forest, Path contracts, PreviousPlan previous, Faults faults) {
        Set<PreviousPlan.Assignment> hired = workOf(new PreviousReader(forest, new Faults()).stops(contracts));
        if (!hired.isEmpty() && !hired.equals(workOf(previous.stops()))) {
            faults.warn(
                    contracts.toString(),
                    "the crews have other work under these contracts than in the previous plan's own schedule, and the new plan stays near that schedule."
                            + " If the crews work by the contracts, name this folder as the previous plan.");
        }
    }

    /** Which crew cuts on which block in which period, whatever the volume. */
    private static Set<PreviousPlan.Assignment> workOf(List<PreviousPlan.Assignment> stops) {
        return stops.stream()
                .filter(stop -> stop.m3() > 0)
                .map(stop -> new PreviousPlan.Assignment(stop.machine(), stop.period(), stop.block(), 0))
                .collect(Collectors.toSet());
    }

    private static Path recommendedIn(Path study) {
        String name = StoredChoice.open(study, new Faults())
                .summary()
                .path("recommended")
                .asString("");
        if (name.isEmpty()) {
            throw new BadInputException(
                    study.toString(), "this study recommends no plan. Name the folder of one under its plans/.");
        }
        return study.resolve("plans").resolve(name);
    }

    /** A study's plan may have a bound for another scenario than the expected one, so only that of "plan" will do. */
    private static double provedWithin(JsonNode summary) {
        double profit = summary.path(summary.has("net_profit") ? "net_profit" : "profit")
                .asDouble(Double.NaN);
        boolean isProved = summary.path("command").asString("").equals("plan")
                && summary.path("bound").isNumber();
        return isProved ? Math.max(0, summary.path("bound").asDouble() - profit) : Double.NaN;
    }
}
