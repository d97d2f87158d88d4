package dev.forecut.api;

/**
 * A rule that a plan breaks, or work that it leaves undone, as in a row of {@code findings.csv}.
 *
 * @param rule the case's own key, column or table, or {@code not_done} or {@code to_period}
 * @param machine its name; empty if the finding is about none
 * @param block its name; empty likewise
 * @param period its name; empty likewise
 * @param amount by how much the rule is broken
 * @param unit of the amount: "m3", "hours", "periods", "blocks" or "machines"
 * @param text a sentence, whose words may change between versions
 */
public record PlanFinding(
        String rule, String machine, String block, String period, double amount, String unit, String text) {}
