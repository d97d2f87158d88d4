package dev.forecut.app.cli;

import dev.forecut.app.results.Summary;
import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Settings;
import dev.forecut.core.schedule.Cause;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Score;
import dev.forecut.solver.Status;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A finished study, for the terminal: the table, the recommendation and what limits left open. */
record StudyReport(ForestCase forest, Settings.Study study, Comparison comparison) {
    private static final int MOST_CAUSES = 4;

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        lines.add(forest.settings().name() + ": "
                + Words.count(comparison.scores().size(), "plan") + ", each replayed in "
                + Words.count(study.simulations(), "scenario") + ". Money in "
                + forest.settings().currency() + ".");
        lines.add("");
        lines.addAll(table());
        lines.add("");
        lines.add("* not dominated: no other plan is as good on every criterion shown and better on one.");
        lines.addAll(limitsMet());
        lines.add("");
        lines.addAll(comparison.recommended().map(this::recommendation).orElseGet(this::noRecommendation));
        return lines;
    }

    private List<String> table() {
        TextTable table = new TextTable()
                .row("", "mean", "worst", "fill", "", "short", "move", "net", "")
                .row("  plan", "profit", "tenth", "rate", "verdict", "m³", "cost", "profit", "gap");
        for (Score score : comparison.scores()) {
            table.row(
                    (comparison.isNonDominated(score) ? "* " : "  ") + score.name(),
                    Words.whole(score.value(Criterion.PROFIT_MEAN)),
                    Words.whole(score.value(Criterion.PROFIT_CVAR10)),
                    Words.percent(score.value(Criterion.FILL_RATE)),
                    Keyword.of(score.verdict()),
                    Words.amount(score.value(Criterion.SHORTFALL_M3)),
                    Words.whole(score.value(Criterion.MOVE_COST)),
                    Words.whole(score.value(Criterion.NET_PROFIT_MEAN)),
                    Words.percent(score.candidate().proof().gap()));
        }
        return table.lines();
    }

    private List<String> limitsMet() {
        List<String> lines = new ArrayList<>();
        listing(score -> !score.candidate().proof().status().equals(Keyword.of(Status.OPTIMAL)))
                .ifPresent(names -> lines.add("A limit stopped the tactical solve before the gap of "
                        + Words.percent(study.gap()) + " was reached: " + names + "."));
        listing(score -> score.verdict() == Verdict.UNKNOWN)
                .ifPresent(names -> lines.add("No schedule was found, and none was ruled out: " + names + "."));
        listing(score -> score.candidate().cutShortByClock())
                .ifPresent(names ->
                        lines.add("The time limit cut a search short, so another run may differ: " + names + "."));
        return lines;
    }

    private Optional<String> listing(Predicate<Score> test) {
        return comparison.scores().stream().filter(test).map(Score::name).reduce((names, name) -> names + ", " + name);
    }

    private List<String> recommendation(Score chosen) {
        List<String> lines = new ArrayList<>();
        boolean byNetProfit = comparison.weights().keySet().equals(Set.of(Criterion.NET_PROFIT_MEAN));
        lines.add("Recommended: " + chosen.name() + ". Of the plans that the machines can carry out, it has the "
                + (byNetProfit
                        ? "highest mean\nnet profit, "
                        : "best score under\nthe case's weights, and a mean net profit of ")
                + Words.money(chosen.value(Criterion.NET_PROFIT_MEAN), forest) + ".");
        Score richest = comparison.scores().stream()
                .max(Comparator.comparingDouble(score -> score.value(Criterion.PROFIT_MEAN)))
                .orElseThrow();
        if (richest.verdict() != Verdict.FEASIBLE) {
            lines.add("The plan with the highest mean profit, " + richest.name() + ", is "
                    + (richest.verdict() == Verdict.UNKNOWN ? "not known to be feasible:" : "infeasible:"));
            lines.addAll(causes(richest));
        }
        return lines;
    }

    private List<String> noRecommendation() {
        Score nearest = comparison.scores().stream()
                .min(Comparator.comparingDouble(score -> score.value(Criterion.SHORTFALL_M3)))
                .orElseThrow();
        List<String> lines = new ArrayList<>();
        boolean isProved = comparison.scores().stream().allMatch(score -> score.verdict() == Verdict.INFEASIBLE);
        lines.add("No plan is recommended, because none " + (isProved ? "is" : "was shown to be")
                + " feasible. The nearest is " + nearest.name() + ":");
        lines.addAll(causes(nearest));
        if (nearest.candidate().anticipation().causes().stream()
                .anyMatch(cause -> cause.limit() == Cause.Limit.MACHINE_HOURS)) {
            lines.add("The tactical model does not count the hours of moves. To leave room for them, raise");
            lines.add("rules.capacity_reserve in case.yaml, for example to "
                    + String.format(
                            Locale.ROOT,
                            "%.2f",
                            Math.min(1, forest.settings().rules().capacityReserve() + 0.04))
                    + ", and run again.");
        }
        return lines;
    }

    private static List<String> causes(Score score) {
        List<Cause> causes = score.candidate().anticipation().causes();
        List<String> lines = new ArrayList<>(causes.stream()
                .limit(MOST_CAUSES)
                .map(cause -> "  " + cause.sentence())
                .toList());
        if (causes.size() > MOST_CAUSES) {
            lines.add(
                    "  and " + (causes.size() - MOST_CAUSES) + " more, in plans/" + score.name() + "/" + Summary.FILE);
        }
        return lines;
    }
}
