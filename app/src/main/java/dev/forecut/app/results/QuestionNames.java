package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.YardValue;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.accounts.BlockAccess;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.io.read.CaseNames;
import dev.forecut.io.table.Names;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the names in a question about a plan. A name that is null stands for any.
 *
 * @param refusal makes what is thrown for a wrong name, from the kind of name and what to change
 */
public record QuestionNames(ForestCase forest, BiFunction<String, String, RuntimeException> refusal) {
    public BlockQuestion ofBlock(String block, @Nullable String machine, @Nullable String period, boolean isWithout) {
        List<String> listed = forest.listedBlocks()
                .mapToObj(each -> forest.block(each).name())
                .toList();
        return new BlockQuestion(
                find("block", block, Names.of("block", "the case", listed)),
                find("machine", machine, CaseNames.of(forest).machines()),
                toCome(period),
                isWithout);
    }

    /** Picks some of a plan's values of wood. */
    public Predicate<YardValue> ofYards(
            @Nullable String millName, @Nullable String productName, @Nullable String periodName) {
        List<Integer> logs = forest.logProducts();
        int mill = find("mill", millName, CaseNames.of(forest).mills());
        int place = find(
                "product",
                productName,
                Names.of(
                        "log product",
                        "the case",
                        logs.stream().map(forest.goods()::get).toList()));
        int product = place < 0 ? place : logs.get(place);
        int period = toCome(periodName);
        if (mill >= 0 && product >= 0 && !forest.takes(mill, product)) {
            List<String> taken = logs.stream()
                    .filter(each -> forest.takes(mill, each))
                    .map(forest.goods()::get)
                    .toList();
            throw refusal.apply(
                    "product",
                    forest.mill(mill).name() + " does not take "
                            + forest.goods().get(product) + "."
                            + (taken.isEmpty() ? "" : " It takes " + Words.listing(taken) + "."));
        }
        return value -> (mill < 0 || value.mill() == mill)
                && (product < 0 || value.product() == product)
                && (period < 0 || value.period() == period);
    }

    private int toCome(@Nullable String name) {
        int period = find("period", name, CaseNames.of(forest).periods());
        if (period >= 0 && period < forest.soFar().now()) {
            throw refusal.apply(
                    "period",
                    forest.period(period).name() + " is over. Name "
                            + forest.period(forest.soFar().now()).name() + " or a later one.");
        }
        return period;
    }

    private int find(String kind, @Nullable String name, Names names) {
        return name == null
                ? BlockAccess.ANY
                : names.find(name, message -> {
                    throw refusal.apply(kind, message);
                });
    }
}
