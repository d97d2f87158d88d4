package dev.forecut.evaluation.answers;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.YardValue;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.ResultTable;
import java.io.Serializable;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What a little more wood, and a little more of each limit, would be worth to a plan.
 *
 * @param limits the weightiest first
 */
public record MarginalValues(List<YardValue> values, List<LimitValue> limits) implements Serializable {
    private static final ResultTable<YardValue> VALUES = new ResultTable<>(
            "values.csv",
            List.of(
                    ResultTable.mill(YardValue::mill),
                    ResultTable.product(YardValue::product),
                    ResultTable.period("period", YardValue::period),
                    ResultTable.perM3("value_per_m3", YardValue::perM3)));

    private static final ResultTable<LimitValue> LIMITS = new ResultTable<>(
            "limits.csv",
            List.of(
                    ResultTable.plain("table", ResultTable.Unit.NAME, LimitValue::table),
                    ResultTable.plain("row", ResultTable.Unit.COUNT, limit -> limit.row() > 0 ? limit.row() : ""),
                    ResultTable.plain("name", ResultTable.Unit.NAME, LimitValue::name),
                    ResultTable.period("period", LimitValue::period),
                    ResultTable.plain("unit", ResultTable.Unit.NAME, limit -> Keyword.of(limit.unit())),
                    ResultTable.plain("value", ResultTable.Unit.AMOUNT, LimitValue::value),
                    new ResultTable.Column<>("text", ResultTable.Unit.NAME, (forest, limit) -> limit.text(forest))));

    public static final List<String> FILES = List.of(VALUES.file(), LIMITS.file());

    public MarginalValues {
        values = List.copyOf(values);
        limits = limits.stream()
                .sorted(Comparator.comparingDouble(limit -> -Math.abs(limit.weight())))
                .toList();
    }

    public Map<String, String> files(ForestCase forest) {
        return Map.of(VALUES.file(), VALUES.csv(forest, values), LIMITS.file(), LIMITS.csv(forest, limits));
    }

    /** One sentence for each limit, with its periods together. Those in which easing it would cost money have a sentence of their own, so that the two do not cancel. The one that costs most is first. */
    public List<String> limitSentences(ForestCase forest) {
        return limits.stream()
                .collect(Collectors.groupingBy(
                        limit -> List.of(limit.subject(), limit.gain() < 0), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(own -> -Math.abs(weight(own))))
                .map(own -> limitSentence(forest, own))
                .toList();
    }

    private static String limitSentence(ForestCase forest, List<LimitValue> own) {
        LimitValue first = Collections.max(own, Comparator.comparingDouble(limit -> Math.abs(limit.value())));
        long periods = own.stream().map(LimitValue::period).distinct().count();
        String when = periods > 1
                ? " in the " + periods + " periods in which it "
                        + (first.gain() < 0 ? "does not pay" : "holds the plan back")
                : first.period() < 0
                        ? ""
                        : " in " + forest.period(first.period()).name();
        return first.easing() + " by 1%" + when + " would " + (weight(own) < 0 ? "cost" : "add") + " about "
                + Words.money(Math.abs(weight(own)) / 100, forest) + ", at " + (own.size() > 1 ? "up to " : "")
                + first.perUnit(forest)
                + (own.stream().anyMatch(LimitValue::sparesRules)
                        ? ", and the plan would come closer to the volumes that your rules require."
                        : ".");
    }

    private static double weight(List<LimitValue> limits) {
        return limits.stream().mapToDouble(LimitValue::weight).sum();
    }

    /** One sentence for each mill and product among some values, which are in the order of the table. */
    public static List<String> valueSentences(ForestCase forest, List<YardValue> values) {
        return values.stream()
                .collect(Collectors.groupingBy(
                        value -> List.of(value.mill(), value.product()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> valueSentence(forest, own))
                .toList();
    }

    private static String valueSentence(ForestCase forest, List<YardValue> own) {
        YardValue least = Collections.min(own, Comparator.comparingDouble(YardValue::perM3));
        YardValue most = Collections.max(own, Comparator.comparingDouble(YardValue::perM3));
        Function<YardValue, String> then = value -> Words.price(value.perM3(), forest) + " in "
                + forest.period(value.period()).name();
        String worth = own.size() == 1
                ? then.apply(most)
                : most.perM3() - least.perM3() < 0.005
                        ? Words.price(most.perM3(), forest) + " in every period"
                        : "from " + then.apply(least) + " to " + then.apply(most);
        return "A further m³ of " + forest.goods().get(most.product()) + " at "
                + forest.mill(most.mill()).name() + " is worth " + worth + ".";
    }
}
