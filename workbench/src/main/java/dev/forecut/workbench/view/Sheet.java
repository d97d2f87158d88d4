package dev.forecut.workbench.view;

import org.jspecify.annotations.Nullable;

/**
 * All that is known so far of the draft that is shown. A new one follows each edit, then its exact price, and then its accounts.
 *
 * @param startNetProfit of the draft's first sequence; null until it is priced
 * @param earlierNetProfit of the sequence that was shown before this one; null if that was not priced exactly
 * @param books null until they are made, and so are the {@code ways} that its moves take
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
