package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A feasible plan whose net profit cannot be told from the recommended plan's.
 *
 * @param lead of the recommended plan over it
 */
public record Tie(Score plan, Gain lead) {
    /** The interval of the paired difference includes zero, in the fresh scenarios if the plan was replayed in them, and otherwise in the comparing ones. The nearest come first. */
    public static List<Tie> of(Study study) {
        Study.Recommendation chosen = study.recommendation();
        if (chosen == null) {
            return List.of();
        }
        List<Tie> ties = new ArrayList<>();
        for (Score score : study.comparison().scores()) {
            if (study.comparison().isEligible(score)
                    && !score.name().equals(chosen.candidate().name())) {
                Gain fresh = score.name().equals(Candidate.EXPECTED)
                        ? chosen.gain()
                        : chosen.gainOver().get(score.name());
                List<Double> profits = score.candidate().netProfits();
                Stream.of(fresh, profits.size() > 1 ? Gain.of(chosen.candidate().netProfits(), profits) : null)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .filter(Gain::includesZero)
                        .ifPresent(lead -> ties.add(new Tie(score, lead)));
            }
        }
        ties.sort(Comparator.comparingDouble(tie -> -tie.plan.value(Criterion.NET_PROFIT_MEAN)));
        return ties;
    }

    boolean isCopyOf(Score chosen) {
        return plan.candidate().isSameWork(chosen.candidate());
    }

    /** What does separate it from the recommended plan, as a sentence. */
    String against(Score chosen, ForestCase forest) {
        List<String> differences = new ArrayList<>();
        double tenth = difference(Criterion.PROFIT_CVAR10, chosen);
        if (Math.abs(tenth) >= Math.max(1, 1e-3 * Math.abs(chosen.value(Criterion.PROFIT_CVAR10)))) {
            differences.add("earns " + Words.money(Math.abs(tenth), forest) + (tenth > 0 ? " more" : " less")
                    + " in the worst tenth");
        }
        double filled = difference(Criterion.FILL_RATE, chosen);
        if (Math.abs(filled) >= 1e-3) {
            differences.add("fills " + Words.percent(Math.abs(filled)) + (filled > 0 ? " more" : " less")
                    + " of the contracts");
        }
        long moves = Math.round(difference(Criterion.MOVES, chosen));
        if (moves != 0) {
            differences.add("has " + Words.count(Math.abs(moves), (moves > 0 ? "more" : "fewer") + " move"));
        }
        double m3 =
                plan.candidate().plan().harvestM3() - chosen.candidate().plan().harvestM3();
        if (Math.abs(m3) >= Math.max(1, 5e-3 * chosen.candidate().plan().harvestM3())) {
            differences.add("cuts " + Words.whole(Math.abs(m3)) + (m3 > 0 ? " m³ more" : " m³ less"));
        }
        double fits = difference(Criterion.FEASIBILITY_PROBABILITY, chosen);
        if (Math.abs(fits) >= 0.05) {
            differences.add("fits unchanged in " + Words.wholePercent(Math.abs(fits)) + (fits > 0 ? " more" : " fewer")
                    + " of the futures");
        }
        return differences.isEmpty()
                ? "Nothing that matters separates " + plan.name() + " from it."
                : "Against it, " + plan.name() + " " + Words.listing(differences) + ".";
    }

    private double difference(Criterion criterion, Score chosen) {
        return plan.criteria().getOrDefault(criterion, 0.0) - chosen.criteria().getOrDefault(criterion, 0.0);
    }
}
