package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.Loss;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How far a finished plan is below the tactical bound, in its own scenario.
 *
 * @param bound infinite if none was proved
 * @param solvedProfit the profit that the tactical solve ended with
 * @param keptBack what that solve gave up to stay near a previous plan
 * @param netProfit the profit after feedback, less the cost of the moves
 * @param stake the money that a poor gap is a share of
 * @param solveReachedGap whether the solve ended at the gap that was asked for, and not at a limit
 * @param cutShortByClock whether the clock ended the solve or the feedback
 */
public record FinalGap(
        double bound,
        double solvedProfit,
        double keptBack,
        double netProfit,
        double stake,
        boolean solveReachedGap,
        boolean cutShortByClock) {
    public static final String COLUMN = "final_gap";

    private static final double POOR_SHARE_OF_STAKE = 0.05;

    /** See {@link #shareOf}. */
    public double share() {
        return shareOf(netProfit, bound);
    }

    /** How far a profit is below a bound, as a share of the profit. It is at most 1, since a profit may be next to nothing, and infinite without a bound. */
    public static double shareOf(double profit, double bound) {
        return Double.isFinite(bound)
                ? Math.min(1, Math.max(0, bound - profit) / Math.max(1, Math.abs(profit)))
                : Double.POSITIVE_INFINITY;
    }

    /** Such a share, as people are shown it. */
    public static String words(double share) {
        return share == 1 ? "100% or more" : Words.percent(share);
    }

    /** In money. */
    public double loss() {
        return Math.max(0, bound - netProfit);
    }

    /**
     * For a poor gap, how large it is and which limit to raise. Empty for any other.
     *
     * @param plan the subject of the sentence
     * @param clockFlags the command's flags that give more time, such as "--time-limit"
     * @param losses the limits that are known to cost the plan much
     */
    public Optional<String> advice(String plan, String clockFlags, List<Loss> losses, ForestCase forest) {
        if (loss() <= POOR_SHARE_OF_STAKE * stake && losses.isEmpty()) {
            return Optional.empty();
        }
        String size = Double.isFinite(bound)
                ? "After its moves, " + plan + " earns " + Words.money(loss(), forest)
                        + " less than its bound, a final gap of " + words(share()) + ". "
                : "No bound was proved for " + plan + ", so its final gap is unknown. ";
        return Optional.of(size
                + (losses.isEmpty()
                        ? remedy(clockFlags, forest)
                        : losses.stream().map(loss -> sentence(loss, forest)).collect(Collectors.joining(" "))));
    }

    /** What it costs to stay near the previous plan, as a sentence. Empty if that is little. */
    public Optional<String> costOfPrevious(ForestCase forest) {
        return keptBack > POOR_SHARE_OF_STAKE * stake ? Optional.of(keptBackSentence(forest)) : Optional.empty();
    }

    private String keptBackSentence(ForestCase forest) {
        List<Loss.Limit> limits = Stream.of(Loss.Limit.FREEZE, Loss.Limit.CHANGE_COST)
                .filter(limit -> !limit.liftedFrom(forest).equals(forest))
                .toList();
        return sentence(new Loss(limits.isEmpty() ? List.of(Loss.Limit.CHANGE_COST) : limits, keptBack, 0), forest);
    }

    /** What a limit costs, as a sentence. */
    public static String sentence(Loss loss, ForestCase forest) {
        return (loss.missedM3() > 0
                        ? "About " + Words.amount(loss.missedM3())
                                + " m³ of the volume that your rules require is missed"
                        : "About " + Words.money(loss.netProfit(), forest) + " is lost")
                + " because " + loss.words() + ".";
    }

    private String remedy(String clockFlags, ForestCase forest) {
        if (cutShortByClock) {
            return "The clock cut its search short: raise " + clockFlags + ".";
        }
        if (!Double.isFinite(bound)) {
            return "The upper limit on profit that was found holds only for plans that keep the rules better, which the moves and the machines' limits may"
                    + " not allow. Raise --effort to search longer for such a plan.";
        }
        double ownGap = bound - solvedProfit - keptBack;
        if (keptBack > Math.max(ownGap, solvedProfit - netProfit)) {
            return keptBackSentence(forest);
        }
        if (ownGap <= solvedProfit - netProfit) {
            return "The moves and the machines' limits cost most of that, though a better plan is not ruled out.";
        }
        return solveReachedGap
                ? "Most of that is the tactical solve's own gap: lower --gap or study.gap."
                : "Most of that is the tactical solve's own gap, which it could not bring down to --gap or study.gap.";
    }
}
