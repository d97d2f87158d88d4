package dev.forecut.evaluation.accounts;

import dev.forecut.evaluation.Words;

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
    MOVES;

    /** As in "the largest costs are for ...". */
    public String words() {
        return switch (this) {
            case STUMPAGE -> "the standing wood";
            case VISITS -> "setting up on blocks";
            case HOLDING -> "storing wood";
            case PURCHASES -> "bought wood";
            case PROCESSING -> "running the mills";
            case SHORTAGES -> "short deliveries";
            case WRITE_OFFS -> "spoilt wood";
            case STANDBY -> "idle crews";
            case MOVES -> "machine moves";
            default -> Words.phrase(this);
        };
    }
}
