package dev.forecut.tactical.dive;

import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.tactical.model.Hires;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Keeps which offers of {@link Hires} a search has taken or turned down, as bounds in the relaxation. An offer is told by its place in their list. */
final class HireDecisions {
    final Hires hires;
    final List<Hires.Offer> offers;

    private final LinearModel base;
    private final LoadedModel model;
    private final Decision[] decisions;

    HireDecisions(Hires hires, LinearModel base, LoadedModel model) {
        this.hires = hires;
        this.base = base;
        this.model = model;
        offers = hires.offers();
        decisions = new Decision[offers.size()];
        Arrays.fill(decisions, Decision.FREE);
    }

    /** An offer that is already signed cannot be turned down. */
    void choose(int offer, Decision decision) {
        if (decision != decisions[offer]) {
            int variable = offers.get(offer).variable();
            double least = base.variables().get(variable).lower();
            model.setBounds(variable, decision == Decision.MADE ? 1 : least, decision == Decision.BANNED ? least : 1);
            decisions[offer] = decision;
        }
    }

    void chooseAll(IntFunction<Decision> decision) {
        for (int offer = 0; offer < decisions.length; offer++) {
            choose(offer, decision.apply(offer));
        }
    }

    /** Whether nothing is decided. */
    boolean isFree() {
        return Stream.of(decisions).allMatch(decision -> decision == Decision.FREE);
    }

    double[] shares(Solution solution) {
        return offers.stream()
                .mapToDouble(offer -> solution.value(offer.variable()))
                .toArray();
    }
}
