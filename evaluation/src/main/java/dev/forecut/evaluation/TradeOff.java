package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a plan trades for what against the recommended one, in words. */
record TradeOff(Score plan, Score recommended, String currency) {
    /** Less of the recommended plan's figure than this would be shown as 0.0%. */
    private static final double LEAST_SHOWN = 5e-4;

    /** The net profit is always stated, and the other concerns where they differ by enough to matter. */
    String sentence() {
        List<String> gives = new ArrayList<>();
        List<String> gets = new ArrayList<>();
        for (Concern concern : Concern.values()) {
            double lead = concern.lead(plan, recommended, recommended);
            if (Math.abs(lead) >= 1 || (concern == Concern.NET_PROFIT && Math.round(difference(concern)) != 0)) {
                (lead > 0 ? gets : gives).add(phrase(concern));
            }
        }
        if (gets.isEmpty()) {
            return gives.isEmpty()
                    ? "Nothing that matters separates it from the recommended plan."
                    : "It has " + Words.listing(gives) + ", and gains nothing that matters.";
        }
        return gives.isEmpty()
                ? "It has " + Words.listing(gets) + "."
                : "It has " + Words.listing(gives) + ", for " + Words.listing(gets) + ".";
    }

    /** For a plan that is recommended over one that earns more: what it gives up, and all that it gets for that. */
    String givenUp() {
        Map<Boolean, List<String>> isGain = Stream.of(Concern.RULES_KEPT, Concern.MOVES, Concern.RETURNS)
                .filter(concern -> concern.lead(plan, recommended, recommended) != 0)
                .collect(Collectors.partitioningBy(
                        concern -> concern.lead(plan, recommended, recommended) > 0,
                        Collectors.mapping(this::phrase, Collectors.toList())));
        List<String> gives = isGain.getOrDefault(false, List.of());
        return "That is " + money(plan.value(Criterion.NET_PROFIT_MEAN), recommended.value(Criterion.NET_PROFIT_MEAN))
                + " than " + recommended.name() + ", for " + Words.listing(isGain.getOrDefault(true, List.of())) + "."
                + (gives.isEmpty() ? "" : " It also has " + Words.listing(gives) + ".");
    }

    private double difference(Concern concern) {
        return plan.value(concern.criterion) - recommended.value(concern.criterion);
    }

    private String phrase(Concern concern) {
        double value = plan.value(concern.criterion);
        double usual = recommended.value(concern.criterion);
        return switch (concern) {
            case NET_PROFIT -> money(value, usual) + " net profit";
            case WORST_TENTH -> money(value, usual) + " in the worst tenth";
            case CONTRACTS_FILLED -> oneDecimal(value) + " of the contracts filled instead of " + oneDecimal(usual);
            case RULES_KEPT ->
                "every rule kept in " + apart(value, usual) + " of futures instead of " + apart(usual, value);
            case MOVES -> count(value, usual, "move");
            case RETURNS -> count(value, usual, "return");
            case FIT ->
                "targets that fit unchanged in " + Words.wholePercent(value) + " of futures instead of "
                        + Words.wholePercent(usual);
        };
    }

    /** A share where that can be read, and otherwise the amount. */
    private String money(double value, double usual) {
        double amount = Math.abs(value - usual);
        boolean isShare = amount >= LEAST_SHOWN * usual && amount < usual;
        return (isShare ? oneDecimal(amount / usual) : Words.whole(amount) + " " + currency)
                + (value > usual ? " more" : " less");
    }

    private static String count(double value, double usual, String noun) {
        return Words.count(Math.round(Math.abs(value - usual)), (value > usual ? "more " : "fewer ") + noun);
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
