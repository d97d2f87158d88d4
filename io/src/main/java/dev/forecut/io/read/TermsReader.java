package dev.forecut.io.read;

import dev.forecut.core.model.Hire;
import dev.forecut.core.model.Home;
import dev.forecut.core.model.Site;
import dev.forecut.io.table.Limit;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads where a crew lives and the terms on which it is for hire, from its row of the machines' table. */
record TermsReader(CaseNames names, Row row) {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final double USUAL_SHIFT_HOURS = 10;
    private static final Range SHIFT_HOURS = new Range(0.25, 24, false, "a number from 0.25 to 24");

    @Nullable
    Home home() {
        double perKm = row.number("travel_cost_per_km", Range.AMOUNT, 0);
        double camp = row.number("camp_cost_per_shift", Range.AMOUNT, NO_LIMIT);
        double shiftHours = row.has("home") || row.has("shift_hours")
                ? row.number("shift_hours", SHIFT_HOURS, USUAL_SHIFT_HOURS)
                : USUAL_SHIFT_HOURS;
        double maxKm = row.number("max_home_km", Range.AMOUNT, NO_LIMIT);
        if (!row.has("home")) {
            Stream.of("travel_cost_per_km", "camp_cost_per_shift", "shift_hours", "max_home_km")
                    .filter(column -> row.has(column) && row.peek(column) > 0)
                    .forEach(column -> row.warn(
                            column,
                            "the machine has no home, so this is ignored. Name a base, a mill or a block under home."));
            return null;
        }
        if (perKm == 0 && camp > 0 && camp < NO_LIMIT) {
            row.warn(
                    "camp_cost_per_shift",
                    "driving costs nothing, so the crew never camps. Write travel_cost_per_km too.");
        }
        if (perKm > 0 && camp == 0) {
            row.warn(
                    "camp_cost_per_shift",
                    "0 means that the camp is free, so the crew's travel never costs anything. For no camp, leave the cell empty.");
        }
        Optional<Site> site = RuleCells.refuseNoName(row, "home", names.places(), "a machine without a home")
                ? Optional.empty()
                : names.place(row, "home");
        return site.map(place -> new Home(place, perKm, camp, shiftHours, maxKm))
                .orElse(null);
    }

    /** Null unless a term differs from its default. */
    @Nullable
    Hire hire() {
        double perPeriod = row.number("hire_cost_per_period", Range.AMOUNT, 0);
        double perContract = row.number("contract_cost", Range.AMOUNT, 0);
        int mostPeriods =
                names.periods().isComplete() ? Math.max(1, names.periods().size()) : Limit.PERIODS.most();
        // A batch scales an empty cell from its default, which must not put a machine up for hire.
        int leastPeriods = perPeriod > 0 || perContract > 0 || row.has("min_contract_periods")
                ? row.count("min_contract_periods", Range.whole(1, mostPeriods), 1)
                : 1;
        int until = RuleCells.period(row, "hired_until", names.periods(), "a machine that is not signed yet");
        if (perPeriod > 0 || perContract > 0 || leastPeriods > 1) {
            return new Hire(perPeriod, perContract, leastPeriods, until < 0 ? Hire.UNSIGNED : until, null);
        }
        if (until >= 0 && row.isSound()) {
            row.warn(
                    "hired_until",
                    "the machine is not for hire, so it works whenever it has hours and this is ignored."
                            + " To let the plan decide when to hire it, write hire_cost_per_period, contract_cost or min_contract_periods.");
        }
        return null;
    }

    /** The machine's hours, without those of any run of periods to come that is too short for a contract. */
    List<Double> withinContracts(List<Double> hours, Hire hire, int now) {
        List<Double> left = new ArrayList<>(hours);
        List<Integer> lost = new ArrayList<>();
        int first = now;
        for (int end = now; end <= hours.size(); end++) {
            if (end == hours.size() || hours.get(end) == 0) {
                if (end - first < hire.leastPeriods() && !hire.goesOn(first, now)) {
                    IntStream.range(first, end).forEach(lost::add);
                }
                first = end + 1;
            }
        }
        lost.forEach(period -> left.set(period, 0.0));
        if (!lost.isEmpty()) {
            row.warn(
                    "min_contract_periods",
                    "the machine has hours in too few periods in a row for a contract of " + hire.leastPeriods()
                            + " periods that covers "
                            + lost.stream().map(names.periods()::get).collect(Collectors.joining(", "))
                            + ", so the machine cannot be hired then. Allow a shorter contract, or write hired_until if it is already signed.");
        }
        return left;
    }
}
