package dev.forecut.evaluation.report;

import dev.forecut.core.model.Criterion;

/**
 * How a criterion is shown.
 *
 * @param level TT for the simulator's, TB for the anticipation's, or both
 * @param unit {@code %} for a share, and empty for a count
 */
record Label(String title, String level, String unit, int decimals, String meaning) {
    static Label of(Criterion criterion, String money) {
        return switch (criterion) {
            case PROFIT_MEAN ->
                new Label(
                        "Mean profit",
                        "TT",
                        money,
                        0,
                        "Mean profit over the simulated futures, before the cost of machine moves");
            case PROFIT_SE -> new Label("Standard error", "TT", money, 0, "How far that mean may be off by chance");
            case PROFIT_SD -> new Label("Spread", "TT", money, 0, "Standard deviation of the profit");
            case PROFIT_CVAR10 ->
                new Label("Worst tenth", "TT", money, 0, "Mean profit in the worst tenth of the futures");
            case REGRET_MAX ->
                new Label("Largest regret", "TT", money, 0, "The most by which another plan beats it in one future");
            case FILL_RATE ->
                new Label("Contracts filled", "TT", "%", 2, "Share of the contracts' value that is delivered");
            case WOOD_AGE_DAYS -> new Label("Wood age", "TT", "days", 1, "Mean age of logs when processed or sold");
            case WRITTEN_OFF_M3 -> new Label("Written off", "TT", "m³", 0, "Wood that is lost");
            case STOCK_MEAN_M3 ->
                new Label("Mean stock", "TT", "m³", 0, "Roadside and yard stock at the end of a period");
            case SHORTFALL_M3 -> new Label("Left uncut", "TB", "m³", 0, "What the machines cannot cut of the targets");
            case MOVE_COST -> new Label("Move cost", "TB", money, 0, "Cost of the lowbed moves");
            case MOVES -> new Label("Moves", "TB", "", 0, "Driven and lowbed moves");
            case RETURNS -> new Label("Returns", "TB", "", 0, "Times that a block is left and entered again");
            case BROKEN_M3 ->
                new Label(
                        "Rules missed",
                        "TT",
                        "m³",
                        0,
                        "Mean volume by which the planner's rules are missed in the simulated futures");
            case RULES_KEPT ->
                new Label("Rules kept", "TT", "%", 1, "Share of the simulated futures in which every rule is kept");
            case LOWBED_HOURS -> new Label("Lowbed", "TB", "hours", 0, "Hours of lowbed moves");
            case FEASIBILITY_PROBABILITY ->
                new Label(
                        "Fits unchanged",
                        "TB",
                        "%",
                        0,
                        "Share of the futures in which every target can be cut in its own period");
            case FEASIBILITY_UNKNOWN ->
                new Label(
                        "Fit unknown",
                        "TB",
                        "%",
                        0,
                        "Share of the futures in which that was neither shown nor ruled out");
            case NET_PROFIT_MEAN ->
                new Label(
                        "Mean net profit",
                        "both",
                        money,
                        0,
                        "Mean profit once the hours and cost of moves are taken off");
        };
    }
}
