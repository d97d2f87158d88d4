package dev.forecut.planning.study;

import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.Comparison;
import dev.forecut.evaluation.Omissions;
import dev.forecut.evaluation.Pairing;
import dev.forecut.evaluation.Race;
import dev.forecut.planning.judge.Contender;
import dev.forecut.solver.Deadline;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives the plans that have had their first scenarios the further replays that a {@link Race} asks for, round by round. */
record RaceRun(StudyBrief brief, Pacing pacing) {
    /** Setting a task's judge up costs about five replays. */
    private static final int SCENARIOS_PER_TASK = 50;

    /** The plans as they stand, and what the total time left undone. */
    record Result(List<Candidate> plans, Omissions.Scenarios scenarios) {}

    /** Replays a plan in some comparing scenarios, by their places from 0, until the seconds are up. */
    record ReplayAt(Contender contender, long seed, List<Integer> places, double seconds)
            implements ReplayTask<Replays> {
        @Override
        public Replays run() {
            Deadline deadline = new Deadline(seconds);
            ScenarioGenerator generator = new ScenarioGenerator(contender.forest(), seed);
            return Replays.of(
                    contender.judge(),
                    places.stream()
                            .takeWhile(place -> !deadline.hasPassed())
                            .map(place -> generator.sample(Purpose.COMPARING, place + 1)));
        }
    }

    /** The recommendation comes first, then each plan's worst tenth, and then the other choices, which may depend on that. */
    CompletableFuture<Result> from(List<Candidate> plans) {
        Comparison comparison = brief.compare(plans);
        Race race = new Race(
                comparison, brief.ownNames(), brief.settings().simulations().count());
        Map<Contender, Set<Integer>> wanted = placesUpTo(plans, race.next());
        if (wanted.isEmpty()) {
            Pairing pairing = comparison.pairing();
            plans.forEach(plan -> want(wanted, plan, pairing.badYearsLacking(plan).stream()));
        }
        if (wanted.isEmpty()) {
            wanted.putAll(placesUpTo(plans, race.nextOfChoices()));
        }
        if (wanted.isEmpty() || pacing.isOver(Turn.COMPARISON)) {
            return CompletableFuture.completedFuture(new Result(plans, ofTheMostLacking(plans, wanted)));
        }
        Map<Contender, CompletableFuture<Map<Integer, Candidate.Year>>> played = new HashMap<>();
        wanted.forEach((contender, places) -> played.put(contender, play(contender, List.copyOf(places))));
        return Workers.all(plans.stream()
                        .map(plan -> played.getOrDefault(
                                        brief.contender(plan), CompletableFuture.completedFuture(Map.of()))
                                .thenApply(plan::replayedIn))
                        .toList())
                .thenCompose(after -> after.equals(plans)
                        // The clock stopped every task of the round, perhaps in the run that this one goes on from.
                        ? CompletableFuture.completedFuture(new Result(plans, ofTheMostLacking(plans, wanted)))
                        : from(after));
    }

    private Omissions.Scenarios ofTheMostLacking(List<Candidate> plans, Map<Contender, Set<Integer>> wanted) {
        return plans.stream()
                .map(plan -> {
                    int done = plan.outcomes().size() + plan.badYears().size();
                    return new Omissions.Scenarios(
                            done,
                            done
                                    + wanted.getOrDefault(brief.contender(plan), Set.of())
                                            .size());
                })
                .max(Comparator.comparingInt(scenarios -> scenarios.meant() - scenarios.done()))
                .orElseThrow();
    }

    private Map<Contender, Set<Integer>> placesUpTo(List<Candidate> plans, Map<String, Integer> counts) {
        Map<Contender, Set<Integer>> wanted = new LinkedHashMap<>();
        for (Candidate plan : plans) {
            want(
                    wanted,
                    plan,
                    IntStream.range(plan.outcomes().size(), counts.getOrDefault(plan.name(), 0))
                            .boxed()
                            .filter(place -> !plan.badYears().containsKey(place)));
        }
        return wanted;
    }

    /** Plans that are the same work share their replays. */
    private void want(Map<Contender, Set<Integer>> wanted, Candidate plan, Stream<Integer> places) {
        List<Integer> all = places.toList();
        if (!all.isEmpty()) {
            wanted.computeIfAbsent(brief.contender(plan), work -> new TreeSet<>())
                    .addAll(all);
        }
    }

    private CompletableFuture<Map<Integer, Candidate.Year>> play(Contender contender, List<Integer> places) {
        Map<Integer, Candidate.Year> years = new ConcurrentHashMap<>();
        int tasks = (places.size() + SCENARIOS_PER_TASK - 1) / SCENARIOS_PER_TASK;
        return Workers.all(IntStream.range(0, tasks)
                        .mapToObj(task -> List.copyOf(
                                places.subList(task * places.size() / tasks, (task + 1) * places.size() / tasks)))
                        .map(part -> Workers.unlessSkipped(pacing.submitIf(
                                        () -> !pacing.isOver(Turn.COMPARISON),
                                        Turn.COMPARISON,
                                        seconds -> new ReplayAt(
                                                contender, brief.settings().seed(), part, seconds))
                                .thenApply(replays -> {
                                    List<Candidate.Year> done = replays.years();
                                    IntStream.range(0, done.size())
                                            .forEach(index -> years.put(part.get(index), done.get(index)));
                                    return replays;
                                })))
                        .toList())
                .thenApply(all -> years);
    }
}
