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
 * Shares the volume of each stay that may be spread among the periods that it may use, as pays best. A linear program chooses the
 * volumes. Whether to work in a period at all is a choice that it cannot make, since a visit may have a cost and a least volume, and a
 * crew a cost of hire. So a few sets of periods are tried: all of them, those of full pace, and the best set with one period more or less.
 */
final class Spreading {
    private static final Calm NO_CALM = new Calm(0, 0);

    /** The single changes that are tried, times the stops of the plan, come to no more than this. */
    private static final int MOST_TRIED_STOPS = 1_000;

    /** Less is rounding. */
    private static final double LEAST_GAIN = 1e-3;

    private final LaidOut laidOut;
    private final Set<Integer> borrowers;
    private final List<Tours.Stop> stops;

    /** By their place among the stops: all but the first of each stay that may be spread. */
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

    /** Where waits would make work late, it is spread otherwise if the stays allow that. */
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
     * Tries a machine that is for hire with one period less, the latest first, and then at full pace. Only its stays that have a period to
     * spare are changed, and only a set of periods whose contracts cost less gets a linear program.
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

    /** Of the machine's cheapest contracts, if it works on these optional stops. */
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

    /** The linear program counts what is missed in m³ and not in rules, so the volumes of full pace may break fewer. */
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
