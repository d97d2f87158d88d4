package dev.forecut.core.plan;

import dev.forecut.core.model.EasedCase;
import dev.forecut.core.model.ForestCase;
import java.io.Serializable;

/**
 * What one limit costs a workable plan. A short search without that limit found a plan that is so much better, so it costs at least this.
 *
 * @param netProfit what that plan nets more
 * @param missedM3 what it misses less of the rules that force work
 */
public record Loss(Limit limit, double netProfit, double missedM3) implements Serializable {
    /** The limits that the tactical model does not know of, each with the words that name it for the planner. */
    public enum Limit {
        WORKING_DAYS("the machines have more hours than calendar.working_days can hold"),
        WORKLOAD_TOLERANCE("moves.workload_tolerance holds each system to the pace of its weakest machine"),
        FREEZE("--freeze keeps the previous plan"),
        CHANGE_COST("--previous keeps the plan near the earlier one, by the --change-cost"),
        LOWBED_HOURS("the lowbed_hours allow too few moves"),
        MAX_MACHINES("max_machines leaves too little room on the blocks"),
        ROUNDS("the rounds allow too few stops in a period");

        public final String words;

        Limit(String words) {
            this.words = words;
        }

        /** The same case without this limit. It equals the case if that has none. */
        public ForestCase liftedFrom(ForestCase forest) {
            return switch (this) {
                case WORKING_DAYS -> EasedCase.workingEveryDay(forest);
                case WORKLOAD_TOLERANCE -> EasedCase.withAnyWorkload(forest);
                case FREEZE -> EasedCase.withoutFreeze(forest);
                case CHANGE_COST -> EasedCase.withFreeChanges(forest);
                case LOWBED_HOURS -> EasedCase.withAnyLowbedHours(forest);
                case MAX_MACHINES -> EasedCase.withRoomForAll(forest);
                case ROUNDS -> EasedCase.withMoreRounds(forest);
            };
        }
    }
}
