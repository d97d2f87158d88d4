package dev.forecut.workbench.view;

import org.jspecify.annotations.Nullable;

/**
 * The figures computed so far for the displayed draft. A new sheet is published after each edit, again when the exact
 * price is known, and again when the accounts are ready.
 *
 * @param startNetProfit the net profit of the draft's first sequence; null until that is priced
 * @param earlierNetProfit the net profit of the sequence shown before this one; null if that was not priced exactly
 * @param books the plan's accounts; null until they are ready, as is {@code ways}, the paths of its moves
 * @param failure why it has no exact price, or empty
 */
public record Sheet(
        long id,
        Timetable timetable,
        @Nullable Double startNetProfit,
        @Nullable Double earlierNetProfit,
        @Nullable Record books,
        @Nullable Record ways,
        String failure) {}
