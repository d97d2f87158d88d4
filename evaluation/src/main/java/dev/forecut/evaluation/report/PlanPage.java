package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.CrewTotals;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.Handout;
import dev.forecut.evaluation.LateWork;
import dev.forecut.evaluation.SinglePlan;
import dev.forecut.evaluation.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the {@code report.html} of a single plan. Its first screen is plain text, so it shows where scripts do not run. */
public final class PlanPage {
    private static final List<String> MODULES = List.of("sequence.js", "single.js");

    /** Further broken rules are folded away, so that they do not bury the rest of the page. */
    private static final int MOST_BROKEN = 8;

    private PlanPage() {}

    /** The provenance is one line that says how the plan was made. */
    public static String html(SinglePlan single, String provenance) {
        ForestCase forest = single.forest();
        CrewCalendar calendar = single.calendar();
        ForestCase signed =
                Contracts.signedFor(single.expected(), single.plan().targets()).forest();
        List<String> broken = single.brokenRules();
        List<String> further = broken.stream().skip(MOST_BROKEN).toList();
        Map<String, Object> values = new HashMap<>();
        values.put("isStudy", false);
        values.put("plan", single.name());
        values.put("harvest", harvest(single));
        values.put("hiring", hiring(forest, single.crewsForHire()));
        values.put("figures", figures(single));
        values.put("brokenCount", broken.isEmpty() ? "" : Words.count(broken.size(), "finding"));
        values.put("broken", broken.stream().limit(MOST_BROKEN).toList());
        values.put("furtherCount", further.isEmpty() ? "" : further.size() + " more");
        values.put("further", further);
        values.put(
                "late",
                calendar == null
                        ? ""
                        : LateWork.warning(forest, calendar.delays()).orElse(""));
        values.put("rules", forest.rules().areStated());
        values.put(
                "changes",
                single.revision()
                        .map(revision -> revision.sentence(single.change().gain()))
                        .orElse(""));
        values.put("provenance", provenance);
        return ChartPage.render(
                "plan.html",
                values,
                forest,
                calendar == null ? List.of() : List.of(new CrewPages(signed, calendar, Handout.of(single.name()))),
                SinglePlanData.of(single),
                MODULES);
    }

    private static String harvest(SinglePlan single) {
        long blocks =
                single.plan().targets().stream().map(Target::block).distinct().count();
        return "It cuts " + Words.whole(single.plan().harvestM3()) + " m³ on " + Words.count(blocks, "block") + ".";
    }

    /** Empty if no crew is for hire. */
    private static String hiring(ForestCase forest, List<CrewTotals> forHire) {
        return forHire.stream()
                .map(crew -> forest.machine(crew.machine()).name()
                        + (crew.contracts().isEmpty()
                                ? " is not hired."
                                : " is hired for " + crew.periods(forest) + "."))
                .collect(Collectors.joining(" "));
    }

    private static List<Map<String, String>> figures(SinglePlan single) {
        ForestCase forest = single.forest();
        Schedule schedule = single.schedule();
        List<Map<String, String>> figures = new ArrayList<>();
        figures.add(ChartPage.figure(
                "Net profit",
                Words.money(single.netProfit(), forest),
                "The profit is " + Words.whole(single.profit()) + " before paying for machine moves." + gap(single)));
        double change = single.change().netProfitChange();
        if (Double.isFinite(change)) {
            figures.add(ChartPage.figure(
                    "Change in net profit",
                    Words.signed(change) + " " + forest.settings().currency(),
                    "The previous plan stated " + Words.whole(single.netProfit() - change) + "."));
        }
        figures.add(ChartPage.figure(
                "Moves",
                Words.whole((double) schedule.moves()),
                "They cost " + Words.money(schedule.moveCost(), forest) + "."));
        figures.add(ChartPage.figure(
                "Distance moved",
                Words.decimal(schedule.moveKm(forest)) + " km",
                "Driven, or carried on the lowbed trailer."));
        figures.add(ChartPage.figure(
                "Longest move", Words.decimal(schedule.longestMoveKm(forest)) + " km", longestMove(forest, schedule)));
        return figures;
    }

    /** Empty without a bound, and otherwise a sentence after a space. */
    private static String gap(SinglePlan single) {
        return Double.isFinite(single.bound())
                ? " The final gap, which is the most that a better plan could add, is "
                        + FinalGap.words(FinalGap.shareOf(single.netProfit(), single.bound())) + "."
                : "";
    }

    private static String longestMove(ForestCase forest, Schedule schedule) {
        return schedule.steps().stream()
                .filter(Schedule.Step::isMove)
                .max(Comparator.comparingDouble(step -> step.km(forest)))
                .map(step -> forest.machine(step.machine()).name() + ", from "
                        + forest.block(step.fromBlock()).name() + " to "
                        + forest.block(step.block()).name() + " in "
                        + forest.period(step.period()).name() + ".")
                .orElse("No crew moves.");
    }
}
