package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import java.util.Optional;

/**
 * How far a finished plan is below the tactical bound, in its own scenario.
 *
 * @param bound infinite if none was proved
 * @param solvedProfit the profit that the tactical solve ended with
 * @param netProfit the profit after feedback, less the cost of the moves
 * @param stake the money that a poor gap is a share of
 * @param solveReachedGap whether the solve ended at the gap that was asked for, and not at a limit
 * @param cutShortByClock whether the clock ended the solve or the feedback
 */
public record FinalGap(
        double bound,
        double solvedProfit,
        double netProfit,
        double stake,
        boolean solveReachedGap,
        boolean cutShortByClock) {
    public static final String COLUMN = "final_gap";

    private static final double POOR_SHARE_OF_STAKE = 0.05;

    /** As a share of the net profit. It is infinite without a bound. */
    public double share() {
        return share(bound, netProfit);
    }

    /** The same for any bound and net profit. */
    public static double share(double bound, double netProfit) {
        return Math.max(0, bound - netProfit) / Math.max(1, Math.abs(netProfit));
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
     */
    public Optional<String> advice(String plan, String clockFlags, ForestCase forest) {
        if (loss() <= POOR_SHARE_OF_STAKE * stake) {
            return Optional.empty();
        }
        String size = Double.isFinite(bound)
                ? "After its moves, " + plan + " earns " + Words.money(loss(), forest)
                        + " less than its bound, a final gap of " + Words.percent(share()) + ". "
                : "No bound was proved for " + plan + ", so its final gap is unknown. ";
        return Optional.of(size + remedy(clockFlags));
    }

    private String remedy(String clockFlags) {
        if (cutShortByClock) {
            return "The clock cut its search short: raise " + clockFlags + ".";
        }
        if (bound - solvedProfit <= solvedProfit - netProfit) {
            return "The moves and the machines' limits cost most of that, though a better plan is not ruled out.";
        }
        return solveReachedGap
                ? "Most of that is the tactical solve's own gap: lower --gap or study.gap."
                : "Most of that is the tactical solve's own gap, which it could not bring down to --gap or study.gap.";
    }
}
