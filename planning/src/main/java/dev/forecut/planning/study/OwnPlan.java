package dev.forecut.planning.study;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.Words;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A planner's own plan, which Forecut judges as it is.
 *
 * @param targets empty for a sequence
 * @param sequence null for targets, whose routes Forecut chooses
 * @param hasChosenMachines whether Forecut chose who cuts some of the targets
 */
public record OwnPlan(
        String name, List<Target> targets, @Nullable Sequence sequence, boolean hasChosenMachines) {
    public OwnPlan(String name, List<Target> targets) {
        this(name, targets, null, false);
    }
    /** Where its targets go past the case's wood, hours or rules in the expected scenario, as sentences. */
    public List<String> warnings(ForestCase forest) {
        Conditions expected = ScenarioGenerator.expected(forest);
        VisitLimits limits = new VisitLimits(expected);
        Clearing clearing = new Clearing(expected, targets);
        Map<List<Integer>, Double> visits = new LinkedHashMap<>();
        Map<List<Integer>, Double> hours = new LinkedHashMap<>();
        Map<Integer, Integer> visitsTo = new TreeMap<>();
        Map<Integer, Integer> visitsIn = new TreeMap<>();
        for (Target target : targets) {
            visits.merge(List.of(target.block(), target.period()), target.m3(), Double::sum);
            hours.merge(List.of(target.system(), target.period()), target.m3() / forest.m3PerHour(target), Double::sum);
        }
        visits.keySet().forEach(visit -> visitsTo.merge(visit.get(0), 1, Integer::sum));
        visits.keySet().forEach(visit -> visitsIn.merge(visit.get(1), 1, Integer::sum));
        IntFunction<String> block = index -> forest.block(index).name();
        IntFunction<String> period = index -> forest.period(index).name();
        return Stream.of(
                        listing(
                                "ask for more than is expected to stand, and get only that, on",
                                visitsTo.keySet().stream()
                                        .filter(clearing::asksTooMuch)
                                        .map(block::apply)),
                        listing(
                                "need more hours than the machines have, even without moves, for",
                                hours.entrySet().stream()
                                        .filter(work -> work.getValue()
                                                > 1.001
                                                        * expected.standardHours(
                                                                work.getKey().get(0),
                                                                work.getKey().get(1)))
                                        .map(work -> forest.systems()
                                                        .get(work.getKey().get(0)) + " in "
                                                + period.apply(work.getKey().get(1)))),
                        listing(
                                "cut less than min_visit_m3 on",
                                visits.entrySet().stream()
                                        .filter(visit -> visit.getValue()
                                                < limits.leastM3(visit.getKey().get(0)) - 1)
                                        .map(visit -> block.apply(visit.getKey().get(0)) + " in "
                                                + period.apply(visit.getKey().get(1)))),
                        listing(
                                "go past max_periods_per_block on",
                                visitsTo.entrySet().stream()
                                        .filter(to -> to.getValue() > limits.mostVisitsTo(to.getKey()))
                                        .map(to -> block.apply(to.getKey()))),
                        listing(
                                "go past max_blocks_per_period in",
                                visitsIn.entrySet().stream()
                                        .filter(in -> in.getValue() > limits.mostVisitsInPeriod())
                                        .map(in -> period.apply(in.getKey()))))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> listing(String fault, Stream<String> places) {
        return Optional.of(places.toList())
                .filter(all -> !all.isEmpty())
                .map(all -> "The targets of " + name + " " + fault + " " + Words.listing(all) + ".");
    }
}
