package dev.forecut.workbench.jobs;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.evaluation.accounts.PlanAccounts;
import dev.forecut.planning.feedback.Quote;
import dev.forecut.planning.study.Bookkeeping;
import dev.forecut.planning.study.LivePlanner;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import dev.forecut.workbench.drafts.Drafts;
import dev.forecut.workbench.drafts.Editor;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** One loaded version of the case, with a cache of the sequences priced for it. The class is thread-safe. */
public final class OpenCase {
    /** The size of the price cache, which makes undoing an edit and accepting a proposal immediate. */
    private static final int MOST_PRICES = 8;

    public final ForestCase forest;
    public final Conditions expected;
    public final LivePlanner planner;
    public final Solver solver;

    /** The cached prices, from the least to the most recently used. */
    private final Map<Sequence, LivePlanner.Priced> prices = new LinkedHashMap<>();

    public OpenCase(ForestCase forest, Solver solver, Limits limits) {
        this.forest = forest;
        this.solver = solver;
        expected = ScenarioGenerator.expected(forest);
        planner = new LivePlanner(forest, solver, limits);
    }

    public Editor editor(Sequence sequence) {
        return new Editor(expected, planner, sequence);
    }

    /** The cached price of a sequence, or empty if it has not been priced recently. */
    public synchronized Optional<LivePlanner.Priced> known(Sequence sequence) {
        return Optional.ofNullable(prices.get(key(sequence)));
    }

    public LivePlanner.Priced price(Sequence sequence) {
        Sequence key = key(sequence);
        LivePlanner.Priced priced = known(key).orElseGet(() -> planner.price(key));
        synchronized (this) {
            prices.remove(key);
            prices.put(key, priced);
            if (prices.size() > MOST_PRICES) {
                prices.remove(prices.keySet().iterator().next());
            }
        }
        return priced;
    }

    /** The cache key of a sequence. Locks are removed, since they do not affect the price. */
    private static Sequence key(Sequence sequence) {
        return Drafts.asStored(sequence).changed((row, stay) -> stay.locked(false));
    }

    /** The accounts of a plan, which must have been priced exactly. */
    public PlanAccounts accounts(Quote exact) {
        return new PlanAccounts(
                expected, new Bookkeeping.OfFlows(forest, exact.flows(), exact.schedule(), solver).run());
    }
}
