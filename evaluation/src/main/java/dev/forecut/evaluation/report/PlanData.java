package dev.forecut.evaluation.report;

import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.schedule.Schedule;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One plan, for the report's script. Its size does not grow with the number of scenarios. */
record PlanData(
        String name,
        String verdict,
        boolean isEligible,
        String refusal,
        String refusalReason,
        Map<String, Double> values,
        boolean isNonDominated,
        @Nullable Double finalGap,
        double firstShare,
        List<Double> centralWeights,
        String origin,
        String feedback,
        List<String> causes,
        List<Cut> targets,
        List<Step> steps,
        List<Wood> wood,
        List<Delivery> deliveries,
        List<Account> accounts,
        List<Integer> histogram,
        List<Long> percentiles,
        List<Contract> contracts,
        String hiring,
        Year badYear,
        @Nullable RulesData rules,
        @Nullable ChangesData changes) {
    record Cut(int block, int period, double m3) {
        static Cut of(Target target) {
            return new Cut(target.block(), target.period(), StudyData.rounded(target.m3()));
        }
    }

    record Step(
            int machine, int period, int from, int block, String move, double moveHours, double workHours, long m3) {
        static Step of(Schedule.Step step) {
            return new Step(
                    step.machine(),
                    step.period(),
                    step.fromBlock(),
                    step.block(),
                    Keyword.of(step.move().kind()),
                    StudyData.rounded(step.move().hours()),
                    StudyData.rounded(step.workHours()),
                    Math.round(step.m3()));
        }
    }

    /** The stocks at a period's end, and the mean age of the logs that it uses: -1 if it uses none. */
    record Wood(long roadsideM3, long yardM3, double ageDays) {}

    /** What was done in the bad year, by period where it is a list. */
    record Year(String story, List<Long> cutM3, List<Long> stockM3) {}

    record Delivery(String name, long delivered, long missing) {}

    record Account(String name, long amount) {}

    record Contract(int machine, int first, int last) {}
}
