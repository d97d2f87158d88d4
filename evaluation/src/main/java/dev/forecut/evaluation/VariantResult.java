package dev.forecut.evaluation;

import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One study of a batch, in brief.
 *
 * @param folder that its results are in
 * @param failure why it has none; empty if it has
 * @param warnings what limits left open in it
 * @param pick its recommended plan, if it has one
 */
public record VariantResult(
        String name,
        String folder,
        String changes,
        String failure,
        List<String> warnings,
        @Nullable Pick pick) {
    /**
     * A recommended plan, with its net profit in each fresh scenario, and the money that it is below its bound.
     *
     * @param brokenM3 what it misses of the planner's rules in the expected scenario
     */
    public record Pick(
            String plan,
            List<Double> netProfits,
            double belowBound,
            double moveCost,
            long moves,
            long returns,
            double harvestM3,
            @Nullable Integer machinePeriods,
            double brokenM3) {
        public static Pick of(Study.Recommendation chosen) {
            Schedule schedule = chosen.candidate().anticipation().schedule();
            return new Pick(
                    chosen.candidate().name(),
                    chosen.freshNetProfits(),
                    chosen.candidate().finalGap().loss(),
                    schedule.moveCost(),
                    schedule.moves(),
                    schedule.returns(),
                    chosen.candidate().plan().harvestM3(),
                    chosen.hiring().verdict() == Verdict.FEASIBLE
                            ? chosen.hiring().machinePeriods()
                            : null,
                    chosen.candidate().brokenM3());
        }

        private double netProfitMean() {
            return Gain.mean(netProfits);
        }
    }

    public boolean hasFailed() {
        return !failure.isEmpty();
    }

    /** Its recommended plan's mean net profit. If the base had another number of scenarios, it is the base's plus the paired difference, so that the two can be compared. */
    public Optional<Double> netProfitMean(VariantResult base) {
        if (pick == null || base.pick == null || pick.netProfits.size() == base.pick.netProfits.size()) {
            return Optional.ofNullable(pick).map(Pick::netProfitMean);
        }
        return Optional.of(base.pick.netProfitMean() + over(base).orElseThrow().mean());
    }

    /** The paired difference in net profit, if both have a recommended plan, in the fresh scenarios that both had time for. */
    public Optional<Gain> over(VariantResult base) {
        if (pick == null || base.pick == null) {
            return Optional.empty();
        }
        return Optional.of(Gain.of(pick.netProfits, base.pick.netProfits));
    }

    /** Whether a better plan for the one that nets less could make up the difference, so that it shows nothing. */
    public boolean differsWithinGap(VariantResult base) {
        Gain gain = over(base).orElse(null);
        Pick lesser = gain != null && gain.mean() < 0 ? pick : base.pick;
        return gain != null && lesser != null && gain.mean() != 0 && Math.abs(gain.mean()) < lesser.belowBound;
    }
}
