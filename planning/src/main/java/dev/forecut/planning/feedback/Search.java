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
 * Improves a workable plan in rounds, each of a few {@link Chain}s. The rounds run in waves of 1, 1, 2, 4 and so on, and all chains of a
 * wave start from the best plan of the waves before. So they can run side by side, and the result is the same on any number of threads. A
 * search with more rounds begins with exactly those of a search with fewer.
 */
final class Search {
    private static final SearchTuning TUNING = SearchTuning.DEFAULT;

    private final Brief brief;
    private final int threads;
    private final Budget budget;
    private final SplittableRandom random;
    private final AtomicInteger solves = new AtomicInteger();

    Search(Brief brief, long seed, int threads, Budget budget) {
        this.threads = threads;
        this.brief = brief;
        this.budget = budget;
        random = new SplittableRandom(seed);
    }

    /** How often the tactical model has been solved again. */
    int solves() {
        return solves.get();
    }

    /** Tidies a plan and makes it hold by the clock. Empty if that fails. */
    Optional<Fitted> finish(Fitted plan) {
        Finisher finisher = new Finisher(brief, brief.fitter(budget.solver()), random.split());
        Optional<Fitted> finished = finisher.finish(plan, budget);
        solves.addAndGet(finisher.solves());
        return finished;
    }

    /**
     * One round. Gives a finished plan that beats the known one, or else that one.
     *
     * @param start where it begins, which may break rules
     * @param size its work, as a share of the usual
     * @param heat from 0 to 1: how far from its start it goes
     */
    Fitted improve(Fitted known, Fitted start, double size, double heat) {
        return bestOfWave(known, start, 1, size, heat);
    }

    /**
     * The first round, from the start that a tactical plan gives. It is followed by a cold one if it cuts nothing, since the clock may have
     * stopped it while it was hot. Where tight rules cost much, the chains of a small case end far apart, so such a case gets more of them.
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
     * The rounds that are left of a number. Gives the known plan, and then each that replaced the one before it by keeping the rules better
     * or netting no less.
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

    /** The chains of one round share the time that is left. Those of later rounds in the wave have what the earlier ones leave. */
    private List<Fitted> runWave(Fitted known, Fitted start, int rounds, double size, double heat) {
        int chains = TUNING.isInHaste(size, brief.scale()) ? 1 : TUNING.chains();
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
            Chain chain = new Chain(brief, budget.solver(), seed);
            Fitted found = chain.run(known, start, size, heat, budget.part(1.0 / turnsLeft));
            solves.addAndGet(chain.solves());
            return found;
        });
    }
}
