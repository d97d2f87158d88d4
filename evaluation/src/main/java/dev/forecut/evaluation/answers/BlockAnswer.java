package dev.forecut.evaluation.answers;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.accounts.BudgetItem;
import dev.forecut.evaluation.accounts.PlanBudget;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The nearest plan in which a {@link BlockQuestion} holds, set against the plan that was asked about.
 *
 * @param before the schedule that was asked about
 * @param parts the change in net profit by budget item, less the {@code searchGain}
 * @param searchGain what the same search adds to the old plan's net profit when no question constrains it
 */
public record BlockAnswer(
        BlockQuestion question, Schedule before, Schedule after, Map<BudgetItem, Double> parts, double searchGain) {
    /** Less is rounding. */
    private static final double SAME_M3 = 0.5;

    private static final int MOST_PARTS_SAID = 4;

    /** Takes the budgets of the new plan, and of what the search makes of the old one when nothing is asked. */
    public static Map<BudgetItem, Double> partsOf(PlanBudget asked, PlanBudget unasked) {
        Map<BudgetItem, Double> parts = new EnumMap<>(BudgetItem.class);
        Stream.of(BudgetItem.values()).forEach(item -> parts.put(item, asked.total(item) - unasked.total(item)));
        return Collections.unmodifiableMap(parts);
    }

    public double netProfitChange() {
        return parts.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The names of the blocks that only the new plan cuts. */
    public List<String> blocksAdded(ForestCase forest) {
        return blocks(forest, block -> cutM3(before, block) == 0 && cutM3(after, block) > 0);
    }

    public List<String> blocksDropped(ForestCase forest) {
        return blocks(forest, block -> cutM3(before, block) > 0 && cutM3(after, block) == 0);
    }

    private static List<String> blocks(ForestCase forest, IntPredicate test) {
        return forest.listedBlocks()
                .filter(test)
                .mapToObj(block -> forest.block(block).name())
                .toList();
    }

    private static double cutM3(Schedule schedule, int block) {
        return schedule.steps().stream()
                .filter(step -> step.block() == block)
                .mapToDouble(Schedule.Step::m3)
                .sum();
    }

    /** The names of those whose stops or volumes differ. */
    public List<String> machinesChanged(ForestCase forest) {
        return IntStream.range(0, forest.machines().size())
                .filter(machine -> !hasSameWork(before, after, machine))
                .mapToObj(machine -> forest.machine(machine).name())
                .toList();
    }

    /** Whether a machine has the same stops and volumes in two schedules. */
    public static boolean hasSameWork(Schedule one, Schedule other, int machine) {
        return areAlike(stepsOf(one, machine), stepsOf(other, machine));
    }

    private static List<Schedule.Step> stepsOf(Schedule schedule, int machine) {
        return schedule.steps().stream()
                .filter(step -> step.machine() == machine)
                .toList();
    }

    private static boolean areAlike(List<Schedule.Step> one, List<Schedule.Step> other) {
        return one.size() == other.size()
                && IntStream.range(0, one.size())
                        .allMatch(place -> one.get(place).block()
                                        == other.get(place).block()
                                && one.get(place).period() == other.get(place).period()
                                && Math.abs(one.get(place).m3()
                                                - other.get(place).m3())
                                        <= SAME_M3);
    }

    /** The answer first, and then what lies behind it. */
    public List<String> sentences(ForestCase forest) {
        if (question.isWithout() && forest.leftM3(question.block()) <= Tolerance.EMPTY_M3) {
            return List.of("The plan cuts nothing on " + question.subject(forest) + ", which has no wood left.");
        }
        if (question.holdsIn(before)) {
            return List.of(
                    question.isWithout()
                            ? "The plan already leaves " + question.subject(forest) + " standing."
                            : "The plan already cuts " + question.subject(forest) + ". " + work(forest)
                                    + " To see what the block earns, ask for the plan without it.");
        }
        double change = netProfitChange();
        List<String> lines = new ArrayList<>();
        lines.add((question.isWithout()
                        ? "Leaving " + question.subject(forest) + " standing"
                        : "Cutting " + question.subject(forest))
                + (Math.round(change) > 0 ? " would add " : " would cost ") + Words.money(Math.abs(change), forest)
                + " of net profit, in the most similar plan that was found.");
        if (Math.round(change) > 0) {
            lines.add(
                    "So your plan is not the most profitable one, or it gave up this gain for fewer or shorter moves.");
        }
        lines.add((question.isWithout() ? "" : work(forest) + " ") + others(forest));
        List<String> largest = parts.entrySet().stream()
                .filter(part -> Math.round(part.getValue()) != 0)
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.getValue())))
                .limit(MOST_PARTS_SAID)
                .map(part -> Words.phrase(part.getKey()) + " " + Words.signed(part.getValue()))
                .toList();
        if (!largest.isEmpty()) {
            lines.add("The largest parts of the change are " + Words.listing(largest) + ".");
        }
        if (Math.round(searchGain) != 0) {
            lines.add("The search also made changes that have nothing to do with the question. They come to "
                    + Words.signed(searchGain) + " " + forest.settings().currency() + ", and are not counted above.");
        }
        return lines;
    }

    private String work(ForestCase forest) {
        List<Schedule.Step> steps = after.steps().stream()
                .filter(step -> step.block() == question.block() && step.m3() > 0)
                .toList();
        List<String> crews = steps.stream()
                .map(step -> forest.machine(step.machine()).name())
                .distinct()
                .toList();
        List<String> periods = steps.stream()
                .map(Schedule.Step::period)
                .distinct()
                .sorted()
                .map(period -> forest.period(period).name())
                .toList();
        return Words.listing(crews) + (crews.size() == 1 ? " cuts " : " cut ")
                + Words.whole(cutM3(after, question.block())) + " m³ there in " + Words.listing(periods) + ".";
    }

    private String others(ForestCase forest) {
        String asked = forest.block(question.block()).name();
        List<String> came =
                blocksAdded(forest).stream().filter(name -> !name.equals(asked)).toList();
        List<String> went = blocksDropped(forest).stream()
                .filter(name -> !name.equals(asked))
                .toList();
        return "That changes the work of " + Words.listing(machinesChanged(forest)) + "."
                + (came.isEmpty() ? "" : " The new plan also cuts " + Words.listing(came) + ".")
                + (went.isEmpty() ? "" : " The new plan no longer cuts " + Words.listing(went) + ".");
    }
}
