package dev.forecut.workbench.jobs;

import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.accounts.BudgetItem;
import dev.forecut.evaluation.accounts.PlanBudget;
import dev.forecut.planning.feedback.Quote;
import dev.forecut.workbench.drafts.BlockChange;
import java.util.List;
import java.util.stream.Stream;

/** Sets two drafts side by side: their figures, their budgets, and the blocks that they treat differently. */
public record DraftComparison(OpenCase open, String name, Sequence sequence, String otherName, Sequence other) {
    public Answer compare(Job job) {
        job.report("Pricing both drafts", Double.NaN);
        Quote one = open.price(sequence).quote();
        Quote two = open.price(other).quote();
        List<List<String>> figures = List.of(
                row("Net profit", one.netProfit(), two.netProfit()),
                row("Cut, m³", one.schedule().cutM3(), two.schedule().cutM3()),
                row("Moves", (double) one.schedule().moves(), (double)
                        two.schedule().moves()),
                row(
                        "Moved, km",
                        one.schedule().moveKm(open.forest),
                        two.schedule().moveKm(open.forest)),
                row("Findings", one.findings().size(), two.findings().size()));
        PlanBudget budget = open.accounts(one).budget();
        PlanBudget otherBudget = open.accounts(two).budget();
        List<List<String>> items = Stream.of(BudgetItem.values())
                .filter(item -> Math.round(budget.total(item) - otherBudget.total(item)) != 0)
                .map(item -> row(Words.phrase(item), budget.total(item), otherBudget.total(item)))
                .toList();
        List<List<String>> blocks = BlockChange.between(open.forest, sequence, other).stream()
                .map(change -> List.of(open.forest.block(change.block()).name(), change.before(), change.after()))
                .toList();
        double more = one.netProfit() - two.netProfit();
        String nets = Math.round(more) == 0
                ? "the same as "
                : Words.money(Math.abs(more), open.forest) + (more < 0 ? " less than " : " more than ");
        String differences = blocks.isEmpty()
                ? "They give each block to the same crews."
                : "They differ on " + Words.count(blocks.size(), "block") + ".";
        return new Answer(
                List.of(name + " nets " + nets + otherName + ". " + differences),
                Stream.of(
                                new Answer.Table(List.of("Figure", name, otherName, "Difference"), figures),
                                new Answer.Table(List.of("Budget item", name, otherName, "Difference"), items),
                                new Answer.Table(List.of("Block", name, otherName), blocks))
                        .filter(table -> !table.rows().isEmpty())
                        .toList(),
                List.of());
    }

    private static List<String> row(String title, double one, double two) {
        return List.of(title, Words.whole(one), Words.whole(two), Words.signed(one - two));
    }
}
