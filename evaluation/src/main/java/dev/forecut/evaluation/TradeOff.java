package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a plan trades for what against the recommended one, in words. */
record TradeOff(Score plan, Score recommended, String currency) {
    /** Less of the recommended plan's figure than this would be shown as 0.0%. */
    private static final double LEAST_SHOWN = 5e-4;

    private static final double LEAST_SHARE_OF_FUTURES = 0.05;

    /** It states the concerns that differ by enough to matter. */
    String sentence() {
        List<String> gives = new ArrayList<>();
        List<String> gets = new ArrayList<>();
        for (Concern concern : Concern.values()) {
            double lead = concern.lead(plan, recommended, recommended);
            if (Math.abs(lead) >= 1 || (lead != 0 && isAlwaysStated(concern))) {
                (lead > 0 ? gets : gives).add(phrase(concern));
            }
        }
        if (gets.isEmpty()) {
            return gives.isEmpty()
                    ? "Nothing that matters separates it from the recommended plan."
                    : "It " + Words.listing(gives) + ", and gains nothing that matters.";
        }
        return "It " + Words.listing(gets) + "." + (gives.isEmpty() ? "" : " But it " + Words.listing(gives) + ".");
    }

    /** The recommendation rests on these two, so a smaller difference in them is stated too. */
    private boolean isAlwaysStated(Concern concern) {
        return (concern == Concern.NET_PROFIT && Math.round(difference(concern)) != 0)
                || (concern == Concern.RULES_KEPT && Math.abs(difference(concern)) >= LEAST_SHARE_OF_FUTURES);
    }

    /** What sets it apart most, as a heading that no other plan has if that can be. It is empty if it gains nothing that matters. */
    String title(List<String> taken) {
        return Stream.of(Concern.values())
                .filter(concern -> concern.lead(plan, recommended, recommended) >= 1)
                .max(Comparator.comparing((Concern concern) -> !taken.contains(concern.strength))
                        .thenComparingDouble(concern -> concern.lead(plan, recommended, recommended)))
                .map(concern -> concern.strength)
                .orElse("");
    }

    /** For a plan that is recommended over one that earns more: what it gives up, and all that it gets for that. */
    String givenUp() {
        Map<Boolean, List<String>> isGain = Stream.of(Concern.RULES_KEPT, Concern.MOVES, Concern.RETURNS)
                .filter(concern -> concern.lead(plan, recommended, recommended) != 0)
                .collect(Collectors.partitioningBy(
                        concern -> concern.lead(plan, recommended, recommended) > 0,
                        Collectors.mapping(this::phrase, Collectors.toList())));
        List<String> gives = isGain.getOrDefault(false, List.of());
        return "Another plan, named " + recommended.name() + ", earns "
                + money(recommended.value(Criterion.NET_PROFIT_MEAN), plan.value(Criterion.NET_PROFIT_MEAN))
                + ". But " + plan.name() + " is recommended, because it "
                + Words.listing(isGain.getOrDefault(true, List.of())) + "."
                + (gives.isEmpty() ? "" : " It also " + Words.listing(gives) + ".");
    }

    private double difference(Concern concern) {
        return plan.value(concern.criterion) - recommended.value(concern.criterion);
    }

    private String phrase(Concern concern) {
        double value = plan.value(concern.criterion);
        double usual = recommended.value(concern.criterion);
        return switch (concern) {
            case NET_PROFIT -> "earns " + money(value, usual);
            case WORST_TENTH -> "earns " + money(value, usual) + " in the worst tenth of the futures";
            case CONTRACTS_FILLED ->
                "delivers " + oneDecimal(value) + " of what the mills have promised instead of " + oneDecimal(usual);
            case RULES_KEPT -> "keeps all your rules in " + shares(value, usual);
            case MOVES -> value == 0 ? "never moves a machine" : "moves the machines " + times(value, usual);
            case RETURNS ->
                value == 0
                        ? "never sends a crew back to an unfinished block"
                        : "sends crews back to unfinished blocks " + times(value, usual);
            case FIT -> "stays on schedule in " + shares(value, usual);
        };
    }

    /** The amount, and its share where that can be read. */
    private String money(double value, double usual) {
        double amount = Math.abs(value - usual);
        boolean isShare = amount >= LEAST_SHOWN * usual && amount < usual;
        return Words.whole(amount) + " " + currency + (isShare ? " (" + oneDecimal(amount / usual) + ")" : "")
                + (value > usual ? " more" : " less");
    }

    private static String times(double value, double usual) {
        return Words.count(Math.round(value), "time") + " instead of " + Words.whole(usual);
    }

    private static String shares(double value, double usual) {
        return apart(value, usual) + " of the futures instead of " + apart(usual, value);
    }

    /** In whole percent, unless it would then read as the other share does. */
    private static String apart(double share, double other) {
        return Words.wholePercent(share).equals(Words.wholePercent(other))
                ? oneDecimal(share)
                : Words.wholePercent(share);
    }

    private static String oneDecimal(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
