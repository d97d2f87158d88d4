package dev.forecut.evaluation.report;

import dev.forecut.core.model.AccessRoad;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.RoadLine;
import dev.forecut.evaluation.RuleLine;
import dev.forecut.evaluation.RuleReview;
import java.util.List;
import java.util.Map;

/**
 * One plan against the planner's rules, for the report's script.
 *
 * @param broken a sentence for each rule that it breaks in the expected future
 * @param binding a sentence on those that bind
 */
record RulesData(
        double brokenM3,
        List<String> broken,
        String binding,
        List<RuleLine> lines,
        List<RoadLine> roads,
        List<Due> deadlines) {
    record Due(int block, int period, double missingM3) {}

    /**
     * When a block can be worked, which is alike for all plans.
     *
     * @param road empty if it needs none
     * @param roadReady the first period in which it does not wait for a road
     * @param closedToCutting from then on
     */
    record Access(String road, int roadReady, List<Integer> closedToCutting, List<Integer> closedToHauling) {
        static Access of(ForestCase forest, int block) {
            int road = forest.rules().roadOfBlock().getOrDefault(block, AccessRoad.NONE);
            int ready = RoadLine.readyPeriod(forest.rules(), road);
            return new Access(
                    road == AccessRoad.NONE
                            ? ""
                            : forest.rules().roads().get(road).name(),
                    ready,
                    forest.block(block).closedPeriods().stream()
                            .filter(period -> period >= ready)
                            .sorted()
                            .toList(),
                    forest.block(block).closedToHauling().stream().sorted().toList());
        }
    }

    static RulesData of(BrokenRules rules, RuleReview review) {
        Map<Integer, Integer> finishBy = rules.conditions().forest().rules().finishBy();
        return new RulesData(
                rules.m3(),
                rules.sentences(),
                review.sentence(),
                review.lines(),
                review.roads(),
                rules.uses().stream()
                        .filter(use -> use.rule().kind() == RuleRow.Kind.FINISH_BY)
                        .map(use -> new Due(
                                use.rule().subject(),
                                finishBy.getOrDefault(use.rule().subject(), 0),
                                use.missingM3()))
                        .toList());
    }
}
