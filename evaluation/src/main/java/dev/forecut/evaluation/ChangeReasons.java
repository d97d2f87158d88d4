package dev.forecut.evaluation;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Obstacles;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.TargetChange;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.evaluation.accounts.BlockMargins;
import dev.forecut.evaluation.accounts.ExpectedYear;
import dev.forecut.evaluation.accounts.WhyLeft;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Finds the news in a case that explains a change of target. Where there is none, it says where the work went, and what the wood earns. */
final class ChangeReasons {
    /** Less of a target goes to or comes from another change if that is at least this share of its size. */
    private static final double MATCHING_SHARE = 0.5;

    private final Conditions expected;
    private final ExpectedYear year;
    private final BlockMargins margins;
    private final WhyLeft whyLeft;
    private final ForestCase forest;
    private final VisitLimits limits;
    private final Set<CutKey> possible;
    private final int frozenUntil;
    private final List<TargetChange> changes;
    private final List<Hiring.Contract> contracts;

    /** By block: what the previous plan meant to cut before now, less what was cut; and what it meant to cut from now on. */
    private final double[] behindM3;

    private final double[] toComeM3;

    /** By period and system: the standard hours that its targets take. */
    private final double[][] plannedHours;

    /** Takes the new plan's targets. */
    ChangeReasons(Conditions expected, PreviousPlan previous, List<Target> planned, ExpectedYear year) {
        this.year = year;
        margins = new BlockMargins(expected, year.values());
        whyLeft = new WhyLeft(expected, year);
        changes = TargetChange.between(expected.toCome(previous.targets()), planned);
        contracts = new PlanHires(expected, planned).contracts();
        this.expected = expected;
        forest = expected.forest();
        limits = new VisitLimits(expected);
        ChangeCosts costs = new ChangeCosts(expected);
        frozenUntil = costs.frozenUntil();
        List<Target> targets = costs.possibleTargets();
        possible = targets.stream().map(Target::key).collect(Collectors.toSet());
        behindM3 = new double[forest.blocks().size()];
        toComeM3 = new double[behindM3.length];
        plannedHours = new double[forest.periods().size()][forest.systems().size()];
        previous.targets()
                .forEach(target ->
                        (expected.isPast(target.period()) ? behindM3 : toComeM3)[target.block()] += target.m3());
        forest.soFar().harvestedSincePlanned().forEach(cut -> behindM3[cut.block()] -= cut.m3());
        targets.forEach(
                target -> plannedHours[target.period()][target.system()] += target.m3() / forest.m3PerHour(target));
    }

    String of(TargetChange change) {
        return change.afterM3() < change.beforeM3() ? ofLess(change) : ofMore(change);
    }

    private String ofLess(TargetChange change) {
        int block = change.block();
        if (!forest.block(block).isOpen(change.period())) {
            return new Obstacles(forest).closure(block, change.period());
        }
        if (toComeM3[block] > expected.standingM3(block) + Target.TOKEN_M3) {
            return expected.standingM3(block) == 0
                    ? "the block is finished"
                    : "only " + Words.whole(expected.standingM3(block)) + " m³ are left";
        }
        int owner = forest.ownerOf(change.system());
        if (!possible.contains(new CutKey(block, change.period(), change.system()))) {
            return owner < 0 ? "no machine may cut it then" : whyNot(owner, change);
        }
        if (plannedHours[change.period()][change.system()]
                > 1.001 * limits.standardHours(change.system(), change.period())) {
            return owner < 0
                    ? "the machines no longer have the hours"
                    : forest.machine(owner).name() + " no longer has the hours";
        }
        Optional<String> taker = otherCrew(change);
        if (taker.isPresent()) {
            return "it goes to " + taker.get();
        }
        if (owner >= 0
                && forest.machine(owner).hire() != null
                && contracts.stream().noneMatch(contract -> contract.covers(owner, change.period()))) {
            return forest.machine(owner).name() + " is no longer hired then";
        }
        return change.period() < frozenUntil
                ? "the freeze yields to a rule, or to the hours that moves take"
                : ofChoice(change);
    }

    /** For a change that no news on its block forces. */
    private String ofChoice(TargetChange change) {
        boolean isMore = change.afterM3() > change.beforeM3();
        Optional<TargetChange> shift =
                counterpart(change, other -> other.block() == change.block() && other.period() != change.period());
        if (shift.isPresent()) {
            return "the block is shifted " + (isMore ? "from " : "to ")
                    + forest.period(shift.get().period()).name();
        }
        if (!isMore && year.planned().stream().noneMatch(cut -> cut.block() == change.block())) {
            return "it is left standing: " + whyLeft.of(change.block());
        }
        Optional<TargetChange> swap =
                counterpart(change, other -> other.period() == change.period() && other.system() == change.system());
        return "one more m³ from this block " + earning(change) + " in that period"
                + swap.map(other -> (isMore ? ", and the hours come from " : ", and the hours go to ")
                                + forest.block(other.block()).name() + ", where one more m³ " + earning(other))
                        .orElse("");
    }

    private String earning(TargetChange change) {
        double perM3 = forest.block(change.block()).canBeCutBy(change.system())
                        && forest.block(change.block()).isOpen(change.period())
                ? margins.perM3(new CutKey(change.block(), change.period(), change.system()))
                : 0;
        return (perM3 < 0 ? "loses " : "earns ") + Words.price(Math.abs(perM3), forest);
    }

    /** The largest of some changes that go the other way. */
    private Optional<TargetChange> counterpart(TargetChange change, Predicate<TargetChange> among) {
        double m3 = change.afterM3() - change.beforeM3();
        ToDoubleFunction<TargetChange> share = other -> (other.beforeM3() - other.afterM3()) / m3;
        return changes.stream()
                .filter(among)
                .max(Comparator.comparingDouble(share))
                .filter(other -> share.applyAsDouble(other) >= MATCHING_SHARE);
    }

    private String whyNot(int machine, TargetChange change) {
        String name = forest.machine(machine).name();
        if (!forest.rules().mayWork(machine, change.block())) {
            return new Obstacles(forest).ban(machine, List.of(change.block()));
        }
        return name
                + (expected.machineHours(machine, change.period()) > 0 ? " may not cut it then" : " has no hours then");
    }

    /** Who cuts more on the same visit where this cuts less, or the other way round. Empty unless one of the two has terms of its own. */
    private Optional<String> otherCrew(TargetChange change) {
        return changes.stream()
                .filter(other -> other.block() == change.block() && other.period() == change.period())
                .filter(other -> (other.afterM3() - other.beforeM3()) * (change.afterM3() - change.beforeM3()) < 0)
                .filter(other -> forest.ownerOf(other.system()) >= 0 || forest.ownerOf(change.system()) >= 0)
                .map(other -> forest.ownerOf(other.system()) >= 0
                        ? forest.ownerName(other.system())
                        : "the " + forest.systems().get(other.system()) + " machines that are planned together")
                .findFirst();
    }

    private String ofMore(TargetChange change) {
        int block = change.block();
        Optional<String> giver = otherCrew(change);
        if (giver.isPresent()) {
            return "it is taken over from " + giver.get();
        }
        if (limits.isDue(block) && expected.standingM3(block) > toComeM3[block] + Target.TOKEN_M3) {
            return "a rule has the block finished";
        }
        if (change.period() < frozenUntil) {
            return "the freeze yields to a rule, or to work that is no longer possible";
        }
        if (behindM3[block] > Target.TOKEN_M3) {
            return "the block is " + Words.whole(behindM3[block]) + " m³ behind";
        }
        return ofChoice(change);
    }
}
