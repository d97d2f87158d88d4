package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.schedule.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A study in plain sentences, for the terminal and the report alike. */
public record Findings(Study study) {
    private static final int MOST_TIES = 3;

    /** Why the recommended plan is, or why none is. */
    public List<String> reasons() {
        Study.Recommendation chosen = study.recommendation();
        Score nearest = nearest();
        if (chosen == null) {
            boolean isProved = scores().allMatch(score -> score.verdict() == Verdict.INFEASIBLE);
            return List.of(
                    "No plan is recommended, because none " + (isProved ? "is" : "was shown to be") + " feasible.",
                    "The nearest is " + nearest.name() + ", which leaves "
                            + Words.amount(nearest.value(Criterion.SHORTFALL_M3)) + " m³ uncut.");
        }
        long feasible = scores().filter(study.comparison()::isEligible).count();
        boolean hasUnpaid =
                !study.comparison().plans(Eligibility.CHANGES_DO_NOT_PAY).isEmpty();
        String able = "that the machines can carry out"
                + (!study.forest().rules().areStated()
                        ? ""
                        : chosen.candidate().brokenM3() == 0
                                ? " within the rules"
                                : " with the least missed of the rules")
                + (hasUnpaid ? " and with no change that fails to earn its cost" : "");
        String netProfit = Words.money(nearest.value(Criterion.NET_PROFIT_MEAN), study.forest());
        return List.of(
                feasible == 1
                        ? "It is the only plan " + able + ", and has a mean net profit of " + netProfit + "."
                        : "Of the " + feasible + " plans " + able + ", " + standing(netProfit));
    }

    /** How the recommended plan ranks, as the end of a sentence. A first place that is shared, or may be chance, is no win. */
    private String standing(String netProfit) {
        Score first = study.comparison().first().orElseThrow();
        if (!first.name().equals(nearest().name())) {
            return "it keeps the rules most often, and then moves least, of those within "
                    + Words.percent(study.comparison().indifference()) + " of the highest mean net profit. It nets "
                    + netProfit + ".";
        }
        boolean byNetProfit = study.comparison().isByNetProfit();
        String best = byNetProfit ? "the highest mean net profit" : "the best score under the case's weights";
        List<String> equals = study.comparison().ranking().tiedWithFirst();
        if (!equals.isEmpty()) {
            return "it ties with " + Words.listing(equals) + " for " + best
                    + (byNetProfit ? ", " : ", and has a mean net profit of ") + netProfit + ".";
        }
        List<String> near = Tie.of(study).stream().map(tie -> tie.plan().name()).toList();
        return "it has " + best + (byNetProfit ? ", " : ", and a mean net profit of ") + netProfit
                + (byNetProfit && !near.isEmpty()
                        ? ", but its lead over " + Words.listing(near) + " may be chance."
                        : ".");
    }

    /** What one of the {@link Choices} trades for what against the recommended plan, and whether it fails to fit. */
    public String tradeOff(Score choice) {
        String currency = study.forest().settings().currency();
        String trade = study.comparison()
                .recommended()
                .map(first -> first.name().equals(choice.name())
                        ? "It is the recommended plan."
                        : new TradeOff(choice, first, currency).sentence())
                .orElse("");
        return (trade + misfit(choice.name())).strip();
    }

    /** What sets one of the {@link Choices} apart, as a heading. */
    public String title(Score choice) {
        if (study.ownPlans().contains(choice.name())) {
            return "Your plan";
        }
        List<String> titles = new ArrayList<>(List.of("Recommended"));
        List<Score> choices = Choices.of(study);
        for (Score plan :
                choices.subList(1, choices.stream().map(Score::name).toList().indexOf(choice.name()) + 1)) {
            titles.add(new TradeOff(plan, nearest(), study.forest().settings().currency()).title(titles));
        }
        return titles.get(titles.size() - 1);
    }

    /** How many plans were tried, and what a future is. */
    public String setting() {
        return "Forecut compared " + Words.count(study.comparison().scores().size(), "plan") + ", and tried each in "
                + study.simulations("future")
                + (study.fewestSimulations() < study.simulations() ? ", with the most for the best plans" : "")
                + ". A future is one way that the uncertain figures of the year, such as prices or volumes, may turn out.";
    }

    /** Says so if the recommended plan has no alternative among Forecut's own. */
    public Optional<String> lackOfChoice() {
        return study.comparison()
                .recommended()
                .filter(first -> study.comparison().scores().size()
                        > 1 + study.ownPlans().size())
                .filter(first ->
                        Choices.of(study).stream().skip(1).map(Score::name).allMatch(study.ownPlans()::contains))
                .map(first -> "No other plan "
                        + (study.comparison()
                                        .plans(Eligibility.CHANGES_DO_NOT_PAY)
                                        .isEmpty()
                                ? "that Forecut could recommend"
                                : "whose changes earn their cost")
                        + " offers anything more, unless it gives up over a tenth of the profit.");
    }

    /** The plans that tie with the recommended one, and what separates them. Empty if none does. */
    public List<String> ties() {
        List<Tie> ties = Tie.of(study);
        if (ties.isEmpty()) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>(List.of("It ties with "
                + Words.listing(ties.stream().map(tie -> tie.plan().name()).toList())
                + ": the 95% interval of the difference in net profit includes zero."));
        List<String> copies = ties.stream()
                .filter(tie -> tie.isCopyOf(nearest()))
                .map(tie -> tie.plan().name())
                .toList();
        if (!copies.isEmpty()) {
            sentences.add("It is the same plan as " + Words.listing(copies) + ".");
        }
        ties.stream()
                .filter(tie -> !tie.isCopyOf(nearest()))
                .limit(MOST_TIES)
                .forEach(tie -> sentences.add(tie.against(nearest(), study.forest())));
        return sentences;
    }

    /** A sentence for each of the planner's own plans. */
    public List<String> gainsOverOwn(Study.Recommendation chosen) {
        return chosen.gainOver().entrySet().stream()
                .filter(own -> !own.getKey().equals(chosen.candidate().name()))
                .map(own -> "Gain over your plan " + own.getKey() + ", in "
                        + Words.count(own.getValue().scenarios(), "fresh scenario") + ": "
                        + interval(own.getValue(), study.forest()) + misfit(own.getKey()))
                .toList();
    }

    /** Empty for an eligible plan that keeps the rules, and otherwise sentences after a space. */
    public String misfit(String plan) {
        return scores().filter(score -> score.name().equals(plan))
                .map(score -> (score.verdict() == Verdict.FEASIBLE
                                ? ""
                                : " That plan is " + PlanWords.verdict(score.verdict())
                                        + ": the best schedule found for the crews leaves "
                                        + Words.amount(score.value(Criterion.SHORTFALL_M3))
                                        + " m³ uncut in the periods that it names.")
                        + (score.candidate().brokenM3() == 0
                                ? ""
                                : " That plan misses the rules by "
                                        + Words.amount(score.candidate().brokenM3()) + " m³ of wood in all.")
                        + (study.comparison().eligibility(plan) == Eligibility.CHANGES_DO_NOT_PAY
                                ? " That plan cannot be recommended, because its changes to the previous plan do not earn what they cost."
                                : ""))
                .findFirst()
                .orElse("");
    }

    /** What the recommended plan, or else the nearest, changes of the previous one. Empty without one. */
    public Optional<String> changes() {
        Candidate plan = nearest().candidate();
        return study.revision(plan)
                .map(revision -> revision.sentence(plan.changes().gain()));
    }

    /** How the recommended plan, or else the nearest, keeps the planner's rules. Empty in format 1. */
    public Optional<String> rules() {
        Candidate plan = nearest().candidate();
        String expected = plan.brokenM3() == 0
                ? "It keeps every rule if the year goes as expected."
                : "Even if the year goes as expected, the rules are missed by " + Words.amount(plan.brokenM3())
                        + " m³ of wood in all.";
        return Optional.of(expected + " It keeps them all in " + plan.scenariosKeepingRules() + " of the "
                        + Words.count(plan.outcomes().size(), "future") + "." + weakestRule(plan))
                .filter(sentence -> study.forest().rules().areStated());
    }

    /** Empty, or a sentence after a space. */
    private String weakestRule(Candidate plan) {
        return RuleReview.of(study, plan).lines().stream()
                .flatMap(line -> Stream.ofNullable(line.futures())
                        .filter(futures -> futures.keptShare() < 1)
                        .map(futures -> Map.entry(line.title(), futures)))
                .min(Comparator.comparingDouble(rule -> rule.getValue().keptShare()))
                .map(rule -> " The rule most at risk is “" + rule.getKey()
                        + "”. In the futures that break it, the plan misses it by "
                        + Words.amount(rule.getValue().meanMissingM3()
                                / (1 - rule.getValue().keptShare())) + " m³ of wood in all, on average.")
                .orElse("");
    }

    /** How sure the choice is, where the plans were replayed until it was settled. */
    public Optional<String> guarantee() {
        return Optional.of(study.tolerance())
                .filter(Double::isFinite)
                .map(tolerance ->
                        "Each plan was replayed only while it could still be chosen. With 95% confidence, no plan that can be recommended earns over "
                                + Words.money(
                                        study.comparison().allowance()
                                                + tolerance * study.comparison().stake(),
                                        study.forest())
                                + " more than the recommended one.");
    }

    /** How the plans were replayed. */
    public String judge() {
        return switch (study.response()) {
            case DISPATCH -> "The machines cut along their routes, and the flows are planned again in each period.";
            case REPLAN ->
                "The machines cut along their routes, and the volumes and the flows are planned again in each period.";
            default -> "The flows follow each plan, by five rules.";
        };
    }

    /** The recommended plan, or else the one that leaves least uncut. */
    public Score nearest() {
        return study.comparison()
                .recommended()
                .orElseGet(() -> scores().min(Comparator.comparingDouble(score -> score.value(Criterion.SHORTFALL_M3)))
                        .orElseThrow());
    }

    public String gain(Study.Recommendation chosen) {
        return chosen.candidate().name().equals(Candidate.EXPECTED)
                ? "It is the expected-value plan itself, so its gain over that plan is zero."
                : "Gain over the expected-value plan, in "
                        + Words.count(chosen.gain().scenarios(), "fresh scenario") + ": "
                        + interval(chosen.gain(), study.forest());
    }

    /** Empty if there was no feedback, or it changed nothing. */
    public Optional<String> feedbackGain(Study.Recommendation chosen) {
        return Optional.ofNullable(chosen.withoutFeedback())
                .filter(without -> Math.round(without.gain().low()) != 0
                        || Math.round(without.gain().high()) != 0)
                .map(without -> "Gain over the same plan without feedback, which "
                        + (without.anticipation().verdict() == Verdict.FEASIBLE
                                ? "is feasible too"
                                : "is "
                                        + PlanWords.verdict(
                                                without.anticipation().verdict()) + " and leaves "
                                        + Words.amount(without.anticipation().shortfallM3())
                                        + " m³ uncut on the best schedule found")
                        + ": " + interval(without.gain(), study.forest())
                        + (without.gain().high() < 0 && without.anticipation().verdict() != Verdict.FEASIBLE
                                ? " That plan earns more in the simulator, which lets the crews fall behind its targets."
                                : ""));
    }

    /** Empty if the study did not measure it. */
    public Optional<String> replanGain(Study.Recommendation chosen) {
        return Optional.ofNullable(chosen.replanGain())
                .map(gain -> "Gain from replanning its volumes in each period, in "
                        + Words.count(gain.scenarios(), "fresh scenario") + ": " + interval(gain, study.forest())
                        + besideMoney(gain, chosen.replanSparedM3()));
    }

    /** Replanning puts the rules before profit, so its gain in money may be only half of the story. */
    static String besideMoney(Gain gain, double sparedM3) {
        String rules = Math.round(sparedM3) == 0
                ? ""
                : " It misses the rules by " + Words.whole(Math.abs(sparedM3)) + " m³ "
                        + (sparedM3 > 0 ? "less" : "more") + " on average.";
        if (gain.includesZero() || gain.mean() > 0) {
            return rules;
        }
        return rules
                + (Math.round(sparedM3) > 0
                        ? " Replanning puts the rules before profit."
                        : " Keep to the targets: replanning cuts only on the plan's visits, while crews that follow their targets can catch up later.");
    }

    public static String interval(Gain gain, ForestCase forest) {
        return Words.signed(gain.mean()) + " " + forest.settings().currency() + " (95% interval " + Words.range(gain)
                + ")." + (gain.includesZero() ? " The interval includes zero, so no difference is shown." : "");
    }

    /** How the schedule under the contracts differs from the one that the plan was judged by. Empty if they are the same. */
    public Optional<String> underContracts(Study.Recommendation chosen) {
        return Optional.of("Under these contracts the crews cut the same targets by another schedule, with "
                        + moves(chosen.hiring().anticipation().schedule())
                        + ". The plan was judged with every crew on offer, and "
                        + moves(chosen.candidate().anticipation().schedule()) + ".")
                .filter(sentence -> chosen.hasOtherScheduleUnderContracts());
    }

    private String moves(Schedule schedule) {
        return Words.count(schedule.moves(), "move") + " for " + Words.money(schedule.moveCost(), study.forest());
    }

    Stream<Score> scores() {
        return study.comparison().scores().stream();
    }
}
