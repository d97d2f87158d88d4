package dev.forecut.evaluation.report;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.Target;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.Revision;
import dev.forecut.evaluation.SinglePlan;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One plan against the previous one, as the report and the workbook show it. */
record ChangesData(String previous, String sentence, List<Line> lines, List<LostStop> lostStops) {
    /** A visit is a block in a period. One that goes to another system is kept, so its targets count as resized. */
    enum Kind {
        DROPPED,
        ADDED,
        RESIZED
    }

    record Line(Kind kind, @JsonUnwrapped Revision.Change change) {
        private Line because(String reason) {
            return new Line(
                    kind,
                    new Revision.Change(
                            change.block(),
                            change.period(),
                            change.system(),
                            change.machine(),
                            change.beforeM3(),
                            change.afterM3(),
                            reason));
        }
    }

    /** A stop that a crew no longer makes on a visit that is kept, and the crews that are there in the new plan. */
    record LostStop(String machine, String block, String period, List<String> crews, String reason) {}

    /** Takes what the changes earn. Dropped visits come first, then added ones, then the rest, each by period. */
    static ChangesData of(Revision revision, double gain) {
        Schedule schedule = Objects.requireNonNullElse(revision.schedule(), Schedule.IDLE);
        ForestCase forest = revision.expected().forest();
        Set<List<String>> before = visits(forest, revision.previous().targets().stream());
        Set<List<String>> after = visits(forest, revision.targets().stream());
        return new ChangesData(
                revision.previous().name(),
                revision.sentence(gain),
                revision.changes().stream()
                        .map(change -> new Line(kind(change, before, after), change))
                        .sorted(Comparator.comparing(Line::kind))
                        .toList(),
                revision.crewChanges().stream()
                        .sorted(Comparator.comparingInt(PreviousPlan.Assignment::period))
                        .map(stop -> lostStop(forest, stop, schedule, revision.reasonFor(stop)))
                        .toList());
    }

    /** Empty without a previous plan. The reasons for which a search makes a change do not hold for one that the planner made. */
    static Optional<ChangesData> of(SinglePlan single) {
        return single.revision()
                .map(revision -> of(revision, single.change().gain()))
                .map(changes -> single.rules().isOwn() ? changes.allBecause("it follows from your sequence") : changes);
    }

    private ChangesData allBecause(String reason) {
        return new ChangesData(
                previous,
                sentence,
                lines.stream().map(line -> line.because(reason)).toList(),
                lostStops);
    }

    private static Kind kind(Revision.Change change, Set<List<String>> before, Set<List<String>> after) {
        List<String> visit = List.of(change.block(), change.period());
        if (!after.contains(visit)) {
            return Kind.DROPPED;
        }
        return change.beforeM3() > 0 || before.contains(visit) ? Kind.RESIZED : Kind.ADDED;
    }

    private static Set<List<String>> visits(ForestCase forest, Stream<Target> targets) {
        return targets.map(target -> List.of(
                        forest.block(target.block()).name(),
                        forest.period(target.period()).name()))
                .collect(Collectors.toSet());
    }

    private static LostStop lostStop(
            ForestCase forest, PreviousPlan.Assignment stop, Schedule schedule, String reason) {
        return new LostStop(
                forest.machine(stop.machine()).name(),
                forest.block(stop.block()).name(),
                forest.period(stop.period()).name(),
                schedule.steps().stream()
                        .filter(step -> step.block() == stop.block() && step.period() == stop.period() && step.m3() > 0)
                        .map(step -> forest.machine(step.machine()).name())
                        .distinct()
                        .toList(),
                reason);
    }
}
