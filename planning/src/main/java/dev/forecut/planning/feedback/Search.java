package dev.forecut.planning.feedback;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.solver.Parallel;
import dev.forecut.tactical.TacticalResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Improves a workable plan by parallel simulated annealing. The search has rounds, each of which runs a few
 * {@link Chain}s. Rounds are grouped into waves of 1, 1, 2, 4 and so on, and all chains of a wave start from the best
 * plan of the earlier waves. The chains of a wave are thus independent, and the result is the same on any number of
 * threads. A search with more rounds begins with exactly the rounds of a search with fewer.
 */
final class Search {
    private static final SearchTuning TUNING = SearchTuning.DEFAULT;

    private final Brief brief;
    private final int threads;
    private final boolean isInHaste;
    private final Budget budget;
    private final SplittableRandom random;
    private final AtomicInteger solves = new AtomicInteger();

    Search(Brief brief, long seed, int threads, Budget budget) {
        this(brief, seed, threads, budget, false);
    }

    /** A search in haste has one chain and few linear programs. */
    Search(Brief brief, long seed, int threads, Budget budget, boolean isInHaste) {
        this.isInHaste = isInHaste;
        this.threads = threads;
        this.brief = brief;
        this.budget = budget;
        random = new SplittableRandom(seed);
    }

    /** How often the tactical model has been solved again. */
    int solves() {
        return solves.get();
    }

    /** Tidies a plan and adjusts it so that no work is late in the calendar. Returns empty if that fails. */
    Optional<Fitted> finish(Fitted plan) {
        Finisher finisher = new Finisher(brief, brief.fitter(budget.solver()), random.split());
        Optional<Fitted> finished = finisher.finish(plan, budget);
        solves.addAndGet(finisher.solves());
        return finished;
    }

    /**
     * Runs one round. Returns a finished plan that is better than {@code known}, or {@code known} if none is found.
     *
     * @param start the plan to start from, which may break rules
     * @param size the round's work, as a share of the usual amount
     * @param heat how far the search may stray from the start, from 0 to 1
     */
    Fitted improve(Fitted known, Fitted start, double size, double heat) {
        return bestOfWave(known, start, 1, size, heat);
    }

    /**
     * Runs the first round, starting from the routes built for a tactical plan. If the result cuts nothing, the time
     * limit may have stopped the round at a high temperature, so a round at a low temperature follows. A small case
     * whose tight rules cost much gets extra rounds, because its chains' results vary widely.
     */
    Fitted begin(Fitted known, Fitted start, double size, TacticalResult solved) {
        Fitted found = improve(known, start, size, 1);
        if (found.targets().isEmpty() && !solved.plan().targets().isEmpty()) {
            found = improve(found, start, size * TUNING.coldShareOfWork(), 0);
        }
        boolean isHard = size >= 1
                && TUNING.isSmall(brief.fitter(budget.solver()).operations)
                && brief.fallsShort(found, solved.profit(), TUNING.hardLossShare());
        return isHard && !budget.isOutOfTime() ? bestOfWave(found, start, TUNING.hardRounds(), size, 1) : found;
    }

    private Fitted bestOfWave(Fitted known, Fitted start, int rounds, double size, double heat) {
        return runWave(known, start, rounds, size, heat).stream().reduce(known, brief::better);
    }

    /**
     * Runs the rounds from {@code roundsDone} up to {@code rounds}. Returns {@code known}, followed by each successive
     * best plan. Each keeps the rules better than the one before it, or keeps them as well and nets no less.
     */
    List<Fitted> goOn(Fitted known, int roundsDone, int rounds, double size) {
        List<Fitted> bests = new ArrayList<>(List.of(known));
        Fitted home = known;
        for (int done = roundsDone; done < rounds && (done == 0 || !budget.isOutOfTime()); ) {
            int wave = Math.min(rounds - done, Math.max(1, Math.min(done, TUNING.mostRoundsAtOnce())));
            for (Fitted found : runWave(home, home, wave, size, TUNING.reheat())) {
                home = brief.better(home, found);
                Fitted best = bests.get(bests.size() - 1);
                if (found.isNoWorseThan(best) && !brief.better(best, found).equals(best)) {
                    bests.add(found);
                }
            }
            done += wave;
        }
        return bests;
    }

    /**
     * The chains of one round share the time that is left. Those of later rounds in the wave have what the earlier
     * ones leave.
     */
    private List<Fitted> runWave(Fitted known, Fitted start, int rounds, double size, double heat) {
        int chains = isInHaste ? 1 : TUNING.chains();
        List<SplittableRandom> seeds =
                Stream.generate(random::split).limit((long) rounds * chains).toList();
        AtomicInteger begun = new AtomicInteger();
        budget.watch().expect(seeds.size() * size * TUNING.workFor(brief.scale()));
        return Parallel.map(seeds, Math.min(seeds.size(), threads), seed -> {
            int place = begun.getAndIncrement();
            if (place >= chains && budget.isOutOfTime()) {
                return known;
            }
            int turnsLeft = Math.max(1, (chains - place + threads - 1) / threads);
            Chain chain = new Chain(brief, budget.solver(), seed, isInHaste);
            Fitted found = chain.run(known, start, size, heat, budget.part(1.0 / turnsLeft));
            solves.addAndGet(chain.solves());
            return found;
        });
    }
}
