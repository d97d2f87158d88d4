package dev.forecut.evaluation.accounts;

/** The kinds of income and cost. In lower case, each is an item of {@code budget.csv}. */
public enum BudgetItem {
    SALES,
    CLOSING_VALUE,
    STUMPAGE,
    HARVESTING,
    VISITS,
    HAULING,
    HOLDING,
    PURCHASES,
    PROCESSING,
    SHORTAGES,
    WRITE_OFFS,
    STANDBY,
    ROADS,
    TRAVEL,
    HIRE,
    MOVES
}
