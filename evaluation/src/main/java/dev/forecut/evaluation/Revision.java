package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.TargetChange;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.io.table.CsvWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a plan differs from the previous one, from now on.
 *
 * @param schedule null if the plan has none
 * @param year what the plan does in the expected scenario, from which the reasons take their figures
 * @param netProfit the one that the plan states; NaN if that is for another future than the expected one
 */
public record Revision(
        Conditions expected,
        PreviousPlan previous,
        List<Target> targets,
        @Nullable Schedule schedule,
        ExpectedYear year,
        double netProfit) {
    public static final String FILE = "changes.csv";

    /** A target that is resized by less than a whole m³ has not changed. */
    private static final double ROUNDING_M3 = 0.999;

    /** Two sums of money that differ by less than this share need not both be said. */
    private static final double ALIKE_SHARE = 0.1;

    /**
     * A target that differs, by its names, and why as a phrase. A plan without it has 0.
     *
     * @param machine empty unless it has terms of its own
     */
    public record Change(
            String block,
            String period,
            String system,
            String machine,
            double beforeM3,
            double afterM3,
            String reason) {}

    /** Empty without a previous plan. */
    public static Optional<Revision> of(
            Conditions expected,
            List<Target> targets,
            @Nullable Schedule schedule,
            ExpectedYear year,
            double netProfit) {
        return Optional.ofNullable(expected.forest().soFar().previous())
                .map(previous -> new Revision(expected, previous, targets, schedule, year, netProfit));
    }

    public static List<String> fileNames(ForestCase forest) {
        return forest.soFar().previous() == null ? List.of() : List.of(FILE);
    }

    /** As in {@code targets.csv}, there is a last column for the machine only where some machine is a system of its own. */
    public String csv() {
        List<String> columns = List.of("block", "period", "system", "before_m3", "after_m3", "machine");
        int shown = columns.size() - (expected.forest().hasOwnSystems() ? 0 : 1);
        return CsvWriter.write(
                columns.subList(0, shown),
                changes().stream()
                        .map(change -> List.of(
                                        change.block(),
                                        change.period(),
                                        change.system(),
                                        change.beforeM3(),
                                        change.afterM3(),
                                        change.machine())
                                .subList(0, shown)));
    }

    private Stream<TargetChange> changedTargets() {
        return TargetChange.between(expected.toCome(previous.targets()), targets).stream()
                .filter(change ->
                        change.beforeM3() == 0 || Math.abs(change.afterM3() - change.beforeM3()) > ROUNDING_M3);
    }

    /** By period and block, and last those that the case no longer has names for. */
    public List<Change> changes() {
        ForestCase forest = expected.forest();
        ChangeReasons reasons = new ChangeReasons(expected, previous, targets, year);
        return Stream.concat(
                        changedTargets()
                                .map(change -> new Change(
                                        forest.block(change.block()).name(),
                                        forest.period(change.period()).name(),
                                        forest.systems().get(forest.statedSystemOf(change.system())),
                                        forest.ownerName(change.system()),
                                        change.beforeM3(),
                                        change.afterM3(),
                                        reasons.of(change))),
                        previous.lost().stream()
                                .map(lost -> new Change(
                                        lost.block(),
                                        lost.period(),
                                        lost.system(),
                                        lost.machine(),
                                        lost.m3(),
                                        0,
                                        "the case no longer has it")))
                .toList();
    }

    /** The previous plan's visits that were still to come. */
    public long visitsBefore() {
        return visits(expected.toCome(previous.targets())).size()
                + previous.lost().stream()
                        .map(lost -> List.of(lost.block(), lost.period()))
                        .distinct()
                        .count();
    }

    public long visitsKept() {
        return visits(expected.toCome(previous.targets())).stream()
                .filter(visits(targets)::contains)
                .count();
    }

    public long visitsAdded() {
        return visits(targets).size() - visitsKept();
    }

    /** The stops on visits that are kept, where the same machine no longer works. */
    public List<PreviousPlan.Assignment> crewChanges() {
        Set<List<Integer>> visits = visits(targets);
        return schedule == null
                ? List.of()
                : new ChangeCosts(expected)
                        .stopsLeft(schedule).stream()
                                .filter(stop -> visits.contains(List.of(stop.block(), stop.period())))
                                .toList();
    }

    private static Set<List<Integer>> visits(List<Target> cuts) {
        return cuts.stream()
                .map(target -> List.of(target.block(), target.period()))
                .collect(Collectors.toSet());
    }

    /** The price of an edit: the plan's net profit less the one that the previous plan stated. NaN if the two cannot be compared. */
    public double netProfitChange() {
        return schedule == null ? Double.NaN : netProfit - previous.netProfit();
    }

    /** Takes what the changes earn. */
    public String sentence(double gain) {
        int stops = crewChanges().size();
        if (changedTargets().findAny().isEmpty() && previous.lost().isEmpty() && stops == 0) {
            return "Nothing changes from the previous plan.";
        }
        return "It keeps " + visitsKept() + " of the previous plan's " + Words.count(visitsBefore(), "visit")
                + " to come, and adds " + visitsAdded() + ". "
                + (stops == 0 ? "" : "It changes the crew for " + Words.count(stops, "stop") + ". ")
                + money(gain) + spared();
    }

    /**
     * Carrying on loses the work that a new rule forbids, so the gain against that can be large where the net profit hardly changes. Where
     * the two net profits can be compared, their difference therefore comes first.
     */
    private String money(double gain) {
        ForestCase forest = expected.forest();
        double change = netProfitChange();
        if (Double.isNaN(change)) {
            return "Against carrying on as planned, as far as that is still possible, its changes "
                    + (gain < 0 ? "cost " : "earn ") + Words.money(Math.abs(gain), forest) + " in the expected future.";
        }
        return "It nets " + moreOrLess(change) + " than the previous plan stated."
                + (Math.abs(gain - change) <= ALIKE_SHARE * Math.max(Math.abs(gain), Math.abs(change)) + 1
                        ? ""
                        : " Carrying on with that plan as far as the case now allows would net " + moreOrLess(-gain)
                                + " than this one.");
    }

    private String moreOrLess(double money) {
        return Words.money(Math.abs(money), expected.forest()) + (money < 0 ? " less" : " more");
    }

    /** Why a crew no longer makes one of its {@link #crewChanges}, as a phrase. */
    public String reasonFor(PreviousPlan.Assignment stop) {
        ForestCase forest = expected.forest();
        String crew = forest.machine(stop.machine()).name();
        List<Schedule.Step> steps =
                Objects.requireNonNullElse(schedule, Schedule.IDLE).steps();
        List<String> instead = steps.stream()
                .filter(step -> step.machine() == stop.machine() && step.period() == stop.period() && step.m3() > 0)
                .map(step -> forest.block(step.block()).name())
                .distinct()
                .toList();
        Optional<Schedule.Step> onHand = steps.stream()
                .filter(step -> step.block() == stop.block()
                        && step.period() == stop.period()
                        && step.m3() > 0
                        && !step.isMove())
                .findFirst();
        String work = instead.isEmpty()
                ? crew + " is not needed then"
                : crew + " works on " + Words.listing(instead) + " then";
        return onHand.map(step -> forest.machine(step.machine()).name() + " is already on the block, and " + work)
                .orElse(work);
    }

    /** Changes that cost money are made for this. */
    private String spared() {
        double m3 = brokenM3(new ChangeCosts(expected).possibleTargets()) - brokenM3(targets);
        return m3 > RuleUse.KEPT_WITHIN_M3
                ? " They miss the rules on cutting by " + Words.amount(m3) + " m³ less."
                : "";
    }

    private double brokenM3(List<Target> cuts) {
        return RuleUse.brokenM3(RuleAudit.ofCuts(expected, cuts));
    }
}
