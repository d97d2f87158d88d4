package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.SameNames;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.answers.WhatIf;
import dev.forecut.planning.feedback.PlanTrial;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Tries the variants of a case on one plan. The base and each variant start from that plan and get the same search. Each is then offered the
 * routes that the other has found, so that a lucky search counts for both and cancels out.
 *
 * @param base the plan's own case
 */
public record WhatIfs(
        ForestCase base, Sequence sequence, Schedule schedule, SearchEffort effort, Solver solver, Limits limits) {
    /**
     * A changed case.
     *
     * @param addedMarkets how many of the last rows of its markets it has added
     */
    public record Variant(String name, ForestCase forest, int addedMarkets) implements Serializable {}

    /**
     * What a variant does to the plan.
     *
     * @param improved the plan for the variant, in the numbering of its case
     */
    public record Answer(WhatIf whatIf, Schedule improved, boolean cutShortByClock) implements Serializable {}

    /** The first variant must be the base. */
    public List<CompletableFuture<Answer>> submit(List<Variant> variants, Workers workers) {
        CompletableFuture<Tried> inBase = tried(base, workers);
        return variants.stream()
                .map(variant -> (variant.forest.equals(base) ? inBase : tried(variant.forest, workers))
                        .thenCompose(own -> inBase.thenCompose(
                                usual -> workers.submit(new Compare(base, usual, variant, own, solver)))))
                .toList();
    }

    /** A plan in one case, when its crews carry on and when it is improved. Both are in the numbering of the sorted case. */
    private record Tried(PlanTrial.Figures carriedOn, PlanTrial.Figures improved, boolean cutShortByClock)
            implements Serializable {}

    private CompletableFuture<Tried> tried(ForestCase forest, Workers workers) {
        SameNames names = new SameNames(base, forest);
        return workers.submitFirst(new Improve(forest, names.of(schedule), effort, solver, limits))
                .thenCombine(
                        workers.submit(new CarryOn(forest, names.of(sequence), solver)),
                        (improved, carriedOn) -> new Tried(
                                carriedOn,
                                improved.figures().orBetter(Optional.of(carriedOn)),
                                improved.cutShortByClock()));
    }

    private record CarryOn(ForestCase forest, Sequence sequence, Solver solver) implements Task<PlanTrial.Figures> {
        @Override
        public PlanTrial.Figures run() {
            SortedCase sorted = SortedCase.of(forest);
            return new PlanTrial(solver, sorted.expected())
                    .carriedOn(sorted.in().of(sequence));
        }
    }

    private record Improve(ForestCase forest, Schedule schedule, SearchEffort effort, Solver solver, Limits limits)
            implements Task<PlanTrial.Improved> {
        @Override
        public PlanTrial.Improved run() {
            SortedCase sorted = SortedCase.of(forest);
            return new PlanTrial(solver, sorted.expected()).improved(sorted.in().of(schedule), effort, limits);
        }
    }

    private record Compare(ForestCase base, Tried inBase, Variant variant, Tried inVariant, Solver solver)
            implements Task<Answer> {
        @Override
        public Answer run() {
            SortedCase before = SortedCase.of(base);
            SortedCase after = SortedCase.of(variant.forest);
            PlanTrial.Figures usual = inBase.improved();
            PlanTrial.Figures known = inVariant.improved();
            PlanTrial.Figures surprise = inVariant.carriedOn();
            if (!variant.forest.equals(base)) {
                PlanTrial trial = new PlanTrial(solver, after.expected());
                SameNames forward = new SameNames(before.forest(), after.forest());
                SameNames back = new SameNames(after.forest(), before.forest());
                usual = usual.orBetter(
                        new PlanTrial(solver, before.expected()).withBestVolumes(back.of(known.schedule())));
                known = known.orBetter(trial.withBestVolumes(forward.of(usual.schedule())));
                if (known.netProfit() < usual.netProfit()) {
                    known = known.orBetter(trial.unchanged(forward.of(usual.schedule())));
                }
                // More room may let a stay be spread in a way that happens to be worse, but the crews can always work
                // as before.
                if (surprise.netProfit() < inBase.carriedOn().netProfit()) {
                    surprise = surprise.orBetter(
                            trial.unchanged(forward.of(inBase.carriedOn().schedule())));
                }
            }
            AddedContracts added = new AddedContracts(after.expected(), variant.addedMarkets, solver);
            return new Answer(
                    new WhatIf(
                            variant.name,
                            effect(surprise, inBase.carriedOn()),
                            effect(known, usual),
                            added.breakEvenPrice(known, usual.netProfit()),
                            added.delivered(known),
                            added.owed()),
                    after.out().of(known.schedule()),
                    inBase.cutShortByClock() || inVariant.cutShortByClock());
        }

        private static WhatIf.Effect effect(PlanTrial.Figures changed, PlanTrial.Figures usual) {
            return new WhatIf.Effect(
                    changed.netProfit() - usual.netProfit(),
                    changed.brokenM3(),
                    changed.brokenM3() - usual.brokenM3(),
                    changed.schedule().cutM3() - usual.schedule().cutM3());
        }
    }
}
