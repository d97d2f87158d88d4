package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.accounts.BudgetItem;
import dev.forecut.evaluation.accounts.PlanBudget;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a manager is told first about the recommended plan, in the terminal and the report alike: what to do, what that earns and costs, and
 * what could go wrong. The statistics behind it are in {@link Findings}.
 */
public record Briefing(Study study, Study.Recommendation chosen) {
    private static final int COSTS_NAMED = 3;

    /** A smaller share of the mills' contracts than this counts as a risk. */
    private static final double FULLY_DELIVERED = 0.9995;

    /** What the plan is made for, what it cuts and whom it hires. */
    public List<String> whatToDo() {
        List<String> sentences = new ArrayList<>();
        sentences.add("Cut " + Words.whole(plan().plan().harvestM3()) + " m³ on " + Words.count(blocks(), "block")
                + (forest().soFar().now() > 0 ? " in the rest of the year." : "."));
        new PlanHires(study.expected(), plan().plan().targets())
                .advice()
                .map(advice ->
                        Hiring.forHire(forest()).size() < forest().machines().size()
                                ? advice + " The other crews are on hand without being hired."
                                : advice)
                .or(this::machinesNeeded)
                .ifPresent(sentences::add);
        sentences.add(plan().origin());
        return sentences;
    }

    public long blocks() {
        return plan().plan().targets().stream().map(Target::block).distinct().count();
    }

    private Optional<String> machinesNeeded() {
        long machines = chosen.hiring().contracts().stream()
                .map(Hiring.Contract::machine)
                .distinct()
                .count();
        return Optional.of(
                        machines == forest().machines().size()
                                ? "The work needs every machine."
                                : "The work needs only " + machines + " of the "
                                        + Words.count(forest().machines().size(), "machine") + ".")
                .filter(sentence -> chosen.hasContracts());
    }

    /** Why this plan and not another. */
    public String reason() {
        Comparison comparison = study.comparison();
        Score first = comparison.first().orElseThrow();
        if (!first.name().equals(plan().name())) {
            return new TradeOff(score(), first, forest().settings().currency()).givenUp();
        }
        if (comparison.plans(Eligibility.ELIGIBLE).size() == 1) {
            return "It is the only plan of the study that can be recommended.";
        }
        String among = comparison.plans(Eligibility.ELIGIBLE).size()
                        == comparison.scores().size()
                ? "No other plan"
                : "No other plan that can be recommended";
        return among
                + (comparison.isByNetProfit()
                        ? " earns more on average"
                        : " scores higher under the weights in case.yaml")
                + (Tie.of(study).isEmpty() ? "." : ", though some earn about as much.");
    }

    public String netProfit() {
        return Words.money(score().value(Criterion.NET_PROFIT_MEAN), forest());
    }

    /** The income and the costs of the year that goes as expected. */
    public String budget() {
        PlanBudget budget = new PlanBudget(study.expected(), plan().year());
        List<BudgetItem> costs = Stream.of(BudgetItem.values())
                .filter(item -> Math.round(budget.total(item)) < 0)
                .sorted(Comparator.comparingDouble(budget::total))
                .toList();
        double cost = -costs.stream().mapToDouble(budget::total).sum();
        return "If the year goes as expected, the plan brings in " + Words.money(budget.netProfit() + cost, forest())
                + " and costs " + Words.money(cost, forest()) + ", which leaves "
                + Words.money(budget.netProfit(), forest()) + "."
                + (costs.isEmpty()
                        ? ""
                        : " The largest costs are for "
                                + Words.listing(costs.stream()
                                        .limit(COSTS_NAMED)
                                        .map(item -> item.words() + " (" + Words.whole(-budget.total(item)) + ")")
                                        .toList())
                                + ".");
    }

    public String moves() {
        Schedule schedule = plan().anticipation().schedule();
        return schedule.moves() == 0
                ? "No machine has to move to another block."
                : "The machines move to another block " + Words.times(schedule.moves()) + ", which costs "
                        + Words.money(schedule.moveCost(), forest()) + ". They move "
                        + Words.decimal(schedule.moveKm(forest())) + " km in all, and the longest move is "
                        + Words.decimal(schedule.longestMoveKm(forest())) + " km."
                        + (chosen.hasOtherScheduleUnderContracts()
                                ? " The sheets to hand out engage the crews for as few periods as can be, and have "
                                        + Words.count(
                                                chosen.hiring()
                                                        .anticipation()
                                                        .schedule()
                                                        .moves(),
                                                "move") + "."
                                : "");
    }

    /** What it earns beside each of the planner's own plans. */
    public List<String> besideOwnPlans() {
        return chosen.gainOver().entrySet().stream()
                .filter(own -> !own.getKey().equals(plan().name()))
                .map(own -> "Tried again in new futures, it earns "
                        + Words.money(Math.abs(own.getValue().mean()), forest())
                        + (own.getValue().mean() < 0 ? " less" : " more") + " than your plan " + own.getKey()
                        + (own.getValue().includesZero() ? ", which is so little that it may be chance." : ".")
                        + new Findings(study).misfit(own.getKey()))
                .toList();
    }

    /** What the futures do to the profit, the deliveries and the schedule. The rules are in {@link Findings#rules}. */
    public List<String> risks() {
        if (forest().settings().uncertainty().isEmpty()) {
            return List.of("The case lists nothing as uncertain, so no risk was measured.");
        }
        List<String> sentences = new ArrayList<>();
        sentences.add("In the worst tenth of the futures it earns "
                + Words.money(score().value(Criterion.PROFIT_CVAR10), forest())
                + " on average, before paying for machine moves.");
        study.drivers().stream()
                .min(Comparator.comparingDouble(Driver::low))
                .filter(driver -> Math.round(driver.low()) < 0)
                .ifPresent(driver -> sentences.add("The largest risk lies in " + Words.uncertain(driver.parameter())
                        + ": in one future out of ten, that alone takes " + Words.money(-driver.low(), forest())
                        + " or more off the profit of a year that goes as expected."));
        double filled = score().value(Criterion.FILL_RATE);
        if (filled < FULLY_DELIVERED) {
            sentences.add("On average, " + Words.percent(1 - filled)
                    + " of what the mills have promised their customers is not delivered, counted by its value.");
        }
        double late = 1 - score().criteria().getOrDefault(Criterion.FEASIBILITY_PROBABILITY, 1.0);
        if (Math.round(100 * late) > 0) {
            sentences.add(
                    "In " + Words.wholePercent(late)
                            + " of the futures, the work of at least one period is expected to run late. The average profit already includes these delays.");
        }
        return sentences;
    }

    private Candidate plan() {
        return chosen.candidate();
    }

    private Score score() {
        return study.comparison().recommended().orElseThrow();
    }

    private ForestCase forest() {
        return study.forest();
    }
}
