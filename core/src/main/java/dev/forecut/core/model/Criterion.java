package dev.forecut.core.model;

/** What plans are compared on. Each is a column of {@code criteria.csv} and a key of {@code weights}. */
public enum Criterion {
    PROFIT_MEAN(true),
    PROFIT_SE(false),
    PROFIT_SD(false),
    PROFIT_CVAR10(true),
    REGRET_MAX(false),
    FILL_RATE(true),
    WOOD_AGE_DAYS(false),
    WRITTEN_OFF_M3(false),
    STOCK_MEAN_M3(false),
    SHORTFALL_M3(false),
    MOVE_COST(false),
    MOVES(false),
    LOWBED_HOURS(false),
    FEASIBILITY_PROBABILITY(true),
    FEASIBILITY_UNKNOWN(false),
    NET_PROFIT_MEAN(true),
    RETURNS(false),
    BROKEN_M3(false),
    RULES_KEPT(true);

    private final boolean higherIsBetter;

    Criterion(boolean higherIsBetter) {
        this.higherIsBetter = higherIsBetter;
    }

    public boolean higherIsBetter() {
        return higherIsBetter;
    }

    public boolean isShare() {
        return this == FILL_RATE
                || this == FEASIBILITY_PROBABILITY
                || this == FEASIBILITY_UNKNOWN
                || this == RULES_KEPT;
    }
}
