package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.Calm;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.scoring.LaidOut;
import dev.forecut.scoring.Measure;
import dev.forecut.scoring.Tours;
import dev.forecut.tactical.model.RouteModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Divides the volume of each stay that may be spread among its allowed periods in the most profitable way. A linear
 * program chooses the volumes, but it cannot decide whether to work in a period at all, because visits have fixed
 * costs and minimum volumes, and crews have costs of hire. So several sets of periods are tried: all allowed periods,
 * those worked at full pace, and the best set so far with one period added or removed.
 */
final class Spreading {
    private static final Calm NO_CALM = new Calm(0, 0);

    /** Limits the local search: the number of sets tried, times the number of stops in the plan, stays within this. */
    private static final int MOST_TRIED_STOPS = 1_000;

    /** A smaller gain is treated as rounding error. */
    private static final double LEAST_GAIN = 1e-3;

    private final LaidOut laidOut;
    private final Set<Integer> borrowers;
    private final List<Tours.Stop> stops;

    /** The indexes of the stops that may be left without work: all but the first of each stay that may be spread. */
    private final BitSet optional = new BitSet();

    private final List<RouteModel.Pin> pins = new ArrayList<>();

    Spreading(LaidOut laidOut, Set<Integer> borrowers) {
        this.laidOut = laidOut;
        this.borrowers = borrowers;
        stops = laidOut.tours().stops();
        Fitter.byGroup(laidOut.tours(), Tours.Stop::row).forEach((row, places) -> {
            if (laidOut.spreadRows().contains(row)) {
                places.stream().skip(1).forEach(optional::set);
                pins.add(pin(places));
            } else {
                places.forEach(place -> pins.add(pin(List.of(place))));
            }
        });
    }

    private RouteModel.Pin pin(List<Integer> places) {
        return new RouteModel.Pin(
                places,
                places.stream().mapToDouble(place -> stops.get(place).m3()).sum(),
                true);
    }

    /** Returns the best spread found. If waiting would make work late, the volumes are spread again where possible. */
    Fitted best(Fitter fitter) {
        BitSet atFullPace = where(place -> stops.get(place).m3() > 0);
        Fitted best = fit(fitter, optional).or(() -> fit(fitter, atFullPace)).orElseThrow(Fitter::noFlows);
        Set<BitSet> tried = new HashSet<>(Set.of(optional));
        BitSet wanted = wantedIn(best, fitter);
        if (tried.add(wanted)) {
            best = better(best, fit(fitter, wanted));
        }
        if (mayGainByFewerVisits(best) && tried.add(atFullPace)) {
            best = better(best, fit(fitter, atFullPace));
        }
        boolean hasGained = mayGainByFewerVisits(best) || !workedIn(best).equals(optional);
        while (hasGained) {
            Fitted before = best;
            for (int place : optional.stream().toArray()) {
                BitSet changed = workedIn(best);
                changed.flip(place);
                if (tried.size() * stops.size() < MOST_TRIED_STOPS && tried.add(changed)) {
                    best = better(best, fit(fitter, changed));
                }
            }
            hasGained = !best.equals(before);
        }
        for (int machine : new Contracts(fitter.expected).onOffer()) {
            best = withLessHire(best, machine, fitter, tried);
        }
        if (!laidOut.spreadRows().isEmpty() && (best.breaches() > 0 || best.total(Measure.MISSED_RULES) > 0)) {
            best = better(best, unspread(fitter));
        }
        return ByTheClock.mendTight(
                        best,
                        fitter,
                        (late, fewerHours) ->
                                fit(fewerHours, workedIn(late)).filter(plan -> plan.compareRules(late) <= 0))
                .orElse(best);
    }

    /**
     * Tries to lower a machine's cost of hire by dropping one period of work at a time, the latest first, and then by
     * working at full pace. Only stays with a period to spare are changed, and a linear program is solved only if the
     * contracts would cost less.
     */
    private Fitted withLessHire(Fitted plan, int machine, Fitter fitter, Set<BitSet> tried) {
        Set<Integer> slowRows = optional.stream()
                .mapToObj(stops::get)
                .filter(stop -> stop.machine() == machine && stop.m3() == 0)
                .map(Tours.Stop::row)
                .collect(Collectors.toSet());
        BitSet slow = where(place -> slowRows.contains(stops.get(place).row()));
        Fitted best = plan;
        for (int place = slow.length() - 1; place >= 0; place = slow.previousSetBit(place - 1)) {
            BitSet fewer = workedIn(best);
            fewer.clear(place);
            if (tried.size() * stops.size() < MOST_TRIED_STOPS
                    && sparesHire(fewer, best, machine, fitter)
                    && tried.add(fewer)) {
                best = better(best, fit(fitter, fewer));
            }
        }
        BitSet hurried = workedIn(best);
        slow.stream().forEach(place -> hurried.set(place, stops.get(place).m3() > 0));
        return sparesHire(hurried, best, machine, fitter) && tried.add(hurried)
                ? better(best, fit(fitter, hurried))
                : best;
    }

    private boolean sparesHire(BitSet worked, Fitted plan, int machine, Fitter fitter) {
        return hireCost(worked, machine, fitter) < hireCost(workedIn(plan), machine, fitter) - LEAST_GAIN;
    }

    /** The cost of the machine's cheapest contracts, if it works on the optional stops in {@code worked}. */
    private double hireCost(BitSet worked, int machine, Fitter fitter) {
        BitSet periods = IntStream.range(0, stops.size())
                .filter(place -> optional.get(place)
                        ? worked.get(place)
                        : stops.get(place).m3() > 0)
                .mapToObj(stops::get)
                .filter(stop -> stop.machine() == machine)
                .mapToInt(Tours.Stop::period)
                .collect(BitSet::new, BitSet::set, BitSet::or);
        Contracts contracts = new Contracts(fitter.expected);
        return contracts.idleCost(machine, contracts.cheapest(machine, periods));
    }

    /**
     * Fits with every stop pinned to its volume at full pace. This may break fewer rules, because the linear program
     * minimises the missed m³ rather than the number of missed rules.
     */
    private Optional<Fitted> unspread(Fitter fitter) {
        List<RouteModel.Pin> each = IntStream.range(0, stops.size())
                .mapToObj(place -> pin(List.of(place)))
                .toList();
        return fitter.trying(laidOut.tours(), each, borrowers);
    }

    private static boolean mayGainByFewerVisits(Fitted plan) {
        return plan.breaches() > 0 || plan.total(Measure.VISIT_COST) > 0 || plan.total(Measure.MISSED_RULES) > 0;
    }

    private static Fitted better(Fitted known, Optional<Fitted> rival) {
        return rival.filter(other -> other.beats(known, NO_CALM, LEAST_GAIN)).orElse(known);
    }

    private BitSet where(IntPredicate test) {
        return optional.stream().filter(test).collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private BitSet workedIn(Fitted plan) {
        List<Tours.Stop> fitted = plan.tours().stops();
        return where(place -> fitted.get(place).m3() > 0);
    }

    /** The optional stops on which a plan cuts more than it must. */
    private BitSet wantedIn(Fitted plan, Fitter fitter) {
        VisitLimits limits = new VisitLimits(fitter.operations.conditions());
        List<Tours.Stop> fitted = plan.tours().stops();
        return where(place -> fitted.get(place).m3()
                > Math.max(Target.TOKEN_M3, limits.leastM3(stops.get(place).block())) + Tolerance.EMPTY_M3);
    }

    private Optional<Fitted> fit(Fitter fitter, BitSet worked) {
        double[] m3 = new double[stops.size()];
        Arrays.setAll(
                m3, place -> !optional.get(place) ? stops.get(place).m3() : worked.get(place) ? Target.TOKEN_M3 : 0);
        return fitter.trying(laidOut.tours().withM3(m3), pins, borrowers);
    }
}
