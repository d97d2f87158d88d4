package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Watch;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.plan.FeedbackRecord;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.scoring.LaidOut;
import dev.forecut.scoring.SequenceLayout;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.VolumePlanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Improves a planner's sequence by searching from it. A locked row keeps its machine, its block, its volume, the
 * periods that it states, and its order among that machine's locked rows. The result is priced like any other
 * sequence, and is returned only if it is no worse than the original.
 */
public final class SequenceImprover {
    private final Solver solver;
    private final Conditions expected;
    private final Limits limits;
    private final SearchEffort effort;
    private final SequencePricer pricer;
    private final Operations operations;

    public SequenceImprover(Solver solver, Conditions expected, Limits limits, SearchEffort effort) {
        this.solver = solver;
        this.expected = expected;
        this.limits = limits;
        this.effort = effort;
        pricer = new SequencePricer(solver, expected);
        operations = ByTheClock.onWorkingDays(new Operations(expected));
    }

    /**
     * Returns the improved sequence, or the original if the search finds nothing better.
     *
     * @param onlyMachines the machines whose unlocked rows may change; empty for all
     * @param solved the case's tactical plan, which sets the scale of the search
     */
    public PricedSequence improve(Sequence sequence, Set<Integer> onlyMachines, TacticalResult solved) {
        return improve(sequence, onlyMachines, solved, new Watch());
    }

    /** Improves the sequence, while another thread may follow or stop the search through {@code watch}. */
    public PricedSequence improve(Sequence sequence, Set<Integer> onlyMachines, TacticalResult solved, Watch watch) {
        Feedback feedback = new Feedback(solver, expected, limits, effort, watch);
        Set<Integer> fixed = IntStream.range(0, operations.machines())
                .filter(machine -> !onlyMachines.isEmpty() && !onlyMachines.contains(machine))
                .boxed()
                .collect(Collectors.toSet());
        SequencePricer.Priced start = pricer.priced(sequence);
        Sequence roomier = withRoomForLocks(sequence, fixed);
        LockedSequence locked = new LockedSequence(roomier.equals(sequence) ? start : pricer.priced(roomier), fixed);

        Brief brief = feedback.brief(solved).keeping(locked.locks(), fixed);
        Fitter fitter = brief.fitter(solver);
        Search search = feedback.search(brief);
        Fitted known = fitter.keepingStops(locked.tours());
        List<Fitted> bests = search.goOn(known, 0, effort.rounds(), 1 - (double) fixed.size() / operations.machines());

        // Laid out again, a later plan may be worse than an earlier one, so each is priced.
        SequencePricer.Priced best = start;
        for (Fitted found : bests) {
            SequencePricer.Priced rival = pricer.priced(locked.sequenceOf(found.tours(), operations));
            if (!rival.laidOut().findings().isEmpty()) {
                rival = pricer.priced(rival.laidOut().asDone(fixed));
            }
            best = isBetter(rival, best, fixed) ? rival : best;
        }
        VolumePlanner.Planned before = start.fitted().planned();
        PricedSequence result = pricer.conclude(
                best,
                new FeedbackRecord(before.plan(), before.profit(), List.of(), search.solves()),
                feedback.budget().limitsLeft());
        return new PricedSequence(result.written(), result.workable().withClock(feedback.wasCutShort()));
    }

    /**
     * Takes unlocked rows out from before each locked one that is late or undone, the nearest first, until it is done
     * in time.
     */
    private Sequence withRoomForLocks(Sequence sequence, Set<Integer> fixed) {
        Sequence roomier = sequence;
        for (int machine = 0; machine < operations.machines(); machine++) {
            while (!fixed.contains(machine)) {
                int place = inTheWay(roomier, machine);
                if (place < 0) {
                    break;
                }
                List<Stay> stays = new ArrayList<>(roomier.of(machine));
                stays.remove(place);
                roomier = roomier.with(machine, stays);
            }
        }
        return roomier;
    }

    /** The place of an unlocked stay of the machine that may be holding up a locked one, or -1. */
    private int inTheWay(Sequence sequence, int machine) {
        List<Stay> stays = sequence.of(machine);
        if (stays.stream().noneMatch(Stay::isLocked)) {
            return -1;
        }
        LaidOut laidOut = SequenceLayout.of(operations, sequence, Set.of());
        int firstRow = sequence.firstRow(machine);
        int unlocked = -1;
        for (int place = 0; place < stays.size(); place++) {
            if (!stays.get(place).isLocked()) {
                unlocked = place;
            } else if (unlocked >= 0 && !laidOut.keeps(firstRow + place)) {
                return unlocked;
            }
        }
        return -1;
    }

    /**
     * A plan that nets less is better only if it keeps more of the locks or the rules. It never keeps less of either.
     */
    private boolean isBetter(SequencePricer.Priced rival, SequencePricer.Priced start, Set<Integer> fixed) {
        Sequence rows = rival.laidOut().withPeriods();
        Sequence before = start.laidOut().withPeriods();
        int locks = Long.compare(locksNotKept(rival.laidOut()), locksNotKept(start.laidOut()));
        int rules = rival.fitted().compareRules(start.fitted());
        double moreBrokenM3 =
                RuleAudit.brokenM3(expected, rival.fitted().planned().plan())
                        - RuleAudit.brokenM3(expected, start.fitted().planned().plan());
        return fixed.stream().allMatch(machine -> rows.of(machine).equals(before.of(machine)))
                && locks <= 0
                && rival.laidOut().findings().size()
                        <= start.laidOut().findings().size()
                && moreBrokenM3 <= RuleUse.KEPT_WITHIN_M3
                && (locks < 0
                        || rules < 0
                        || (rules == 0
                                && rival.fitted().netProfit() >= start.fitted().netProfit()));
    }

    private static long locksNotKept(LaidOut laidOut) {
        List<Sequence.Row> rows = laidOut.sequence().rows();
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).stay().isLocked() && !laidOut.keeps(row))
                .count();
    }
}
