package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.solver.Parallel;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Improves a workable plan, with several {@link Chain}s side by side. The case decides how many there are and how much each works, and
 * they meet only between rounds. So the result is the same on any number of threads.
 */
final class Search {
    private final SearchTuning tuning = SearchTuning.DEFAULT;
    private final Brief brief;
    private final int threads;
    private final Budget budget;
    private final List<Chain> chains;

    Search(Brief brief, long seed, int threads, Budget budget) {
        this.threads = threads;
        this.brief = brief;
        this.budget = budget;
        SplittableRandom random = new SplittableRandom(seed);
        chains = Stream.generate(() -> new Chain(brief, budget.solver(), random.split()))
                .limit(tuning.chains())
                .toList();
    }

    /** How often the tactical model has been solved again. */
    int solves() {
        return chains.stream().mapToInt(Chain::solves).sum();
    }

    /** Tidies a plan and makes it hold by the clock. Empty if that fails. */
    Optional<Fitted> finish(Fitted plan) {
        return chains.get(0).finish(plan, budget);
    }

    /**
     * Gives a finished plan that beats the known one, or else that one. After the first round it takes only plans that also net no less.
     *
     * @param start where the first round begins, which may break rules
     * @param size the work of each round, as a share of the usual
     * @param heat from 0 to 1: how far from its start the first round goes
     */
    Fitted improve(Fitted known, Fitted start, int rounds, double size, double heat) {
        return improve(known, start, rounds, size, heat, 1);
    }

    /** The same from the known plan itself, which gives way only to one that nets no less or keeps the rules better. */
    Fitted improveOn(Fitted known, int rounds, double size) {
        return improve(known, known, rounds, size, tuning.reheat(), 0);
    }

    /** In so many first rounds, a calmer plan may replace one that nets more. */
    private Fitted improve(Fitted known, Fitted start, int rounds, double size, double heat, int freeRounds) {
        long work = (long) (size
                * Math.min(
                        tuning.mostWork(),
                        tuning.workPerPlace()
                                * brief.scale().stops()
                                * brief.scale().blocks()));
        Fitted best = known;
        Fitted home = start;
        for (int round = 0; round < rounds && (round == 0 || !budget.isOutOfTime()); round++) {
            List<Fitted> found =
                    runChains(round == 0 ? known : home, home, work, round == 0 ? heat : tuning.reheat());
            home = found.stream()
                    .reduce(round == 0 ? known : home, (one, other) -> one.orBetter(Optional.of(other), brief.calm()));
            Fitted before = best;
            boolean mayNetLess = round < freeRounds;
            best = found.stream()
                    .filter(plan ->
                            mayNetLess || plan.compareRules(before) < 0 || plan.netProfit() >= before.netProfit())
                    .reduce(best, (one, other) -> one.orBetter(Optional.of(other), brief.calm()));
        }
        return best;
    }

    private List<Fitted> runChains(Fitted known, Fitted start, long work, double heat) {
        int atOnce = Math.min(chains.size(), threads);
        AtomicInteger waiting = new AtomicInteger(chains.size());
        return Parallel.map(chains, atOnce, chain -> {
            int turnsLeft = (waiting.getAndDecrement() + atOnce - 1) / atOnce;
            return chain.run(known, start, work, heat, budget.part(1.0 / turnsLeft));
        });
    }
}
