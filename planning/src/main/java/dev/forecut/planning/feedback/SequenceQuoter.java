package dev.forecut.planning.feedback;

import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.LaidOut;
import dev.forecut.scoring.Ripple;
import dev.forecut.scoring.Rule;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import dev.forecut.scoring.Tours;
import dev.forecut.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prices a sequence repeatedly while a planner edits it. The exact price comes from {@link SequencePricer}. An
 * estimate needs no linear program: it takes the crews' costs from the scorer, and values the change in the cut at the
 * marginal values of an {@link Anchor}. The class is not thread-safe.
 */
public final class SequenceQuoter {
    /** A sequence that was priced exactly, from which others can be estimated. Any thread may use it. */
    public static final class Anchor {
        private final Quote quote;
        private final Tours atFullPace;
        private final Tours spread;
        private final WoodValues values;
        private final double marginalWorth;

        private Anchor(Quote quote, Tours atFullPace, Tours spread, WoodValues values, Scorer scorer) {
            this.quote = quote;
            this.atFullPace = atFullPace;
            this.spread = spread;
            this.values = values;
            marginalWorth = marginalWorth(scorer);
        }

        public Quote quote() {
            return quote;
        }

        private double marginalWorth(Scorer scorer) {
            return scorer.tours().stops().stream()
                            .mapToDouble(stop -> stop.m3() * values.perM3(stop.block(), stop.period()))
                            .sum()
                    - scorer.cost();
        }
    }

    private final SequencePricer pricer;
    private final Fitter fitter;

    public SequenceQuoter(Solver solver, Conditions expected) {
        pricer = new SequencePricer(solver, expected);
        fitter = pricer.fitter;
    }

    /** Carries an edit through the later stays of the edited {@code machines}, as {@link Ripple} describes. */
    public Ripple.Settled settle(Sequence edited, Set<Integer> machines) {
        return new Ripple(fitter.operations, machines, pricer::likelyLayout).settle(edited);
    }

    public Anchor price(Sequence sequence) {
        SequencePricer.Priced priced = pricer.priced(sequence);
        Fitted fitted = priced.fitted();
        Quote quote = new Quote(
                priced.laidOut().withPeriods(),
                fitted.schedule(),
                places(priced.laidOut()),
                priced.findings(),
                fitted.netProfit(),
                fitted.planned().plan());
        return new Anchor(
                quote,
                priced.laidOut().tours(),
                fitted.tours(),
                fitted.routed().values().get(),
                fitter.scorer(fitted.tours()));
    }

    /**
     * Estimates a sequence's price. Findings on minimum stocks depend on the flows, so they are copied from the
     * anchor.
     */
    public Quote estimate(Sequence sequence, @Nullable Anchor anchor) {
        LaidOut laidOut = pricer.likelyLayout(sequence);
        Tours tours = anchor == null ? laidOut.tours() : spreadAsBefore(laidOut.tours(), anchor);
        Scorer scorer = fitter.scorer(tours);
        Stream<Finding> stocks = anchor == null
                ? Stream.of()
                : anchor.quote.findings().stream().filter(finding -> finding.rule() == Rule.MIN_STOCK_M3);
        List<Finding> findings = Stream.concat(
                        Stream.concat(laidOut.findings().stream(), scorer.findings().stream()), stocks)
                .sorted(Finding.ORDER)
                .toList();
        double netProfit = anchor == null
                ? Double.NaN
                : anchor.quote.netProfit() + anchor.marginalWorth(scorer) - anchor.marginalWorth;
        return new Quote(laidOut.withPeriods(), fitter.schedule(tours), places(laidOut), findings, netProfit, null);
    }

    /**
     * A crew that is laid out as before keeps the volumes that the linear program gave it. Any other works at full
     * pace.
     */
    private Tours spreadAsBefore(Tours tours, Anchor anchor) {
        DoubleStream.Builder m3 = DoubleStream.builder();
        int periods = fitter.operations.periods();
        for (int machine = 0; machine < fitter.operations.machines(); machine++) {
            int own = machine;
            boolean isSame = IntStream.range(0, periods)
                    .allMatch(period -> tours.of(own, period).hasWorkOf(anchor.atFullPace.of(own, period)));
            for (int period = 0; period < periods; period++) {
                Tour tour = (isSame ? anchor.spread : tours).of(machine, period);
                IntStream.range(0, tour.stops()).mapToDouble(tour::m3).forEach(m3);
            }
        }
        return tours.withM3(m3.build().toArray());
    }

    private static Map<Quote.Round, Integer> places(LaidOut laidOut) {
        return laidOut.tours().stops().stream()
                .collect(Collectors.toUnmodifiableMap(
                        stop -> new Quote.Round(stop.machine(), stop.period(), stop.round()),
                        stop -> stop.row() - laidOut.sequence().firstRow(stop.machine())));
    }
}
