package dev.forecut.evaluation.report;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Hire;
import dev.forecut.core.model.Home;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Site;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.evaluation.Words;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The terms on a crew's sheet: the crew's home, contracts, time off and rates. With them, the sheet can be attached to a contract. */
final class CrewTerms {
    private final CrewPages pages;
    private final ForestCase forest;
    private final Machine crew;
    private final List<CrewCalendar.Row> work;
    private final int index;

    /** Work on one block at one speed and price. A period's factors can give a block several. */
    private record Rate(int block, String m3PerHour, String costPerM3) {}

    CrewTerms(CrewPages pages, int machine) {
        this.pages = pages;
        index = machine;
        forest = pages.forest();
        crew = forest.machine(machine);
        work = pages.calendar().rowsOf(machine).stream()
                .filter(row -> row.activity() == CrewCalendar.Activity.WORK)
                .toList();
    }

    /** For the template. Takes the crew's own contracts. Only a case in which some crew has terms of its own shows rates. */
    Map<String, Object> values(List<Hiring.Contract> contracts) {
        List<Map<String, Object>> facts = Stream.of(
                        fact("Home", home()),
                        fact("Start", start()),
                        fact("Hire", hire(contracts)),
                        fact("Time off", timeOff()))
                .filter(fact -> !List.of().equals(fact.get("lines")))
                .toList();
        return Map.of(
                "hasFacts",
                !facts.isEmpty(),
                "facts",
                facts,
                "hasRates",
                forest.hasOwnSystems() && !work.isEmpty(),
                "hasHome",
                crew.home() != null,
                "currency",
                forest.settings().currency(),
                "rates",
                rates(),
                "sum",
                amounts(work));
    }

    private static Map<String, Object> fact(String name, List<String> lines) {
        return Map.of("name", name, "lines", lines);
    }

    private List<String> home() {
        Home home = crew.home();
        if (home == null) {
            return List.of();
        }
        List<String> sentences = new ArrayList<>(List.of(forest.nameOf(home.site()) + "."));
        if (home.travelCostPerKm() > 0) {
            sentences.add("Driving to work and back costs " + price(home.travelCostPerKm()) + " a km.");
            if (Double.isFinite(home.campCostPerShift())) {
                sentences.add("The crew stays in camp where that costs less, at " + price(home.campCostPerShift())
                        + " a shift.");
            }
            sentences.add("Travel counts one shift for every "
                    + cents(home.shiftHours()).replaceFirst("\\.?0+$", "") + " hours of work.");
        }
        return List.of(String.join(" ", sentences));
    }

    private List<String> start() {
        List<CrewCalendar.Row> rows = pages.calendar().rowsOf(index);
        return rows.isEmpty()
                        || !forest.bases().parkings().containsKey(rows.get(0).fromBlock())
                ? List.of()
                : List.of("The machine is parked at "
                        + forest.block(rows.get(0).fromBlock()).name() + " until its first move.");
    }

    private List<String> hire(List<Hiring.Contract> contracts) {
        Hire hire = crew.hire();
        if (hire == null) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(List.of(price(hire.costPerPeriod()) + " a period, and "
                + price(hire.contractCost())
                + " for each new contract"
                + (hire.leastPeriods() > 1 ? ", which lasts at least " + hire.leastPeriods() + " periods." : ".")));
        List<LocalDateTime> starts = pages.calendar().periodStarts();
        for (Hiring.Contract run : contracts) {
            boolean goesOn = hire.goesOn(run.firstPeriod(), forest.soFar().now());
            lines.add("Contract for " + pages.periods(run.firstPeriod(), run.lastPeriod()) + ", "
                    + pages.dates(starts.get(run.firstPeriod()), starts.get(run.lastPeriod() + 1)) + ": "
                    + price(run.periods() * hire.costPerPeriod() + (goesOn ? 0 : hire.contractCost())) + "."
                    + (goesOn
                            ? " It continues the one that is signed until "
                                    + forest.period(hire.signedUntil()).name() + "."
                            : ""));
        }
        return lines;
    }

    /** What falls in the periods that are still to come. */
    private List<String> timeOff() {
        List<LocalDateTime> starts = pages.calendar().periodStarts();
        long first = pages.dayBefore(starts.get(forest.soFar().now()).plusMinutes(1))
                .toLocalDate()
                .toEpochDay();
        long last = pages.dayBefore(starts.get(starts.size() - 1)).toLocalDate().toEpochDay();
        return crew.days().timeOff().stream()
                .filter(off -> off.toEpochDay() >= first && off.fromEpochDay() <= last)
                .map(off -> "No work or move "
                        + CrewPages.dates(
                                LocalDate.ofEpochDay(off.fromEpochDay()), LocalDate.ofEpochDay(off.toEpochDay()))
                        + ".")
                .toList();
    }

    boolean campsAt(int block) {
        Home home = crew.home();
        return home != null && home.campsAt(kmFromHome(block));
    }

    /** NaN without a home, or if the case needs no such distance and has none. */
    private double kmFromHome(int block) {
        Home home = crew.home();
        return home != null && forest.roads().knows(home.site(), Site.roadside(block))
                ? forest.roads().km(home.site(), Site.roadside(block))
                : Double.NaN;
    }

    /** In the order of the work. */
    private List<Map<String, Object>> rates() {
        return work.stream()
                .collect(Collectors.groupingBy(this::rateOf, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(rate -> cells(rate.getKey(), rate.getValue()))
                .toList();
    }

    private Rate rateOf(CrewCalendar.Row row) {
        double m3PerHour = harvesting(row).m3PerHour()
                * crew.productivityFactor()
                * forest.period(row.step().period()).productivityFactor();
        return new Rate(row.block(), Words.decimal(m3PerHour), cents(costPerM3(row)));
    }

    private Map<String, Object> cells(Rate rate, List<CrewCalendar.Row> rows) {
        double km = kmFromHome(rate.block);
        return Map.of(
                "block",
                forest.block(rate.block).name(),
                "periods",
                rows.stream()
                        .map(row -> forest.period(row.step().period()).name())
                        .distinct()
                        .collect(Collectors.joining(", ")),
                "km",
                Double.isNaN(km) ? "" : Words.whole(km) + " km" + (campsAt(rate.block) ? ", camp" : ""),
                "m3PerHour",
                rate.m3PerHour,
                "costPerM3",
                rate.costPerM3,
                "sum",
                amounts(rows));
    }

    private Map<String, String> amounts(List<CrewCalendar.Row> rows) {
        return Map.of(
                "m3", sum(rows, CrewCalendar.Row::m3),
                "cutting", sum(rows, row -> row.m3() * costPerM3(row)),
                "travel", sum(rows, row -> row.hours() * harvesting(row).travelPerHour()));
    }

    private static String sum(List<CrewCalendar.Row> rows, ToDoubleFunction<CrewCalendar.Row> amount) {
        return Words.amount(rows.stream().mapToDouble(amount).sum());
    }

    private double costPerM3(CrewCalendar.Row row) {
        return harvesting(row).costPerM3() * forest.period(row.step().period()).harvestCostFactor();
    }

    private Block.Harvesting harvesting(CrewCalendar.Row row) {
        return forest.block(row.block()).harvestingBy(crew.system());
    }

    /** With cents only if it has any. */
    private String price(double amount) {
        return cents(amount).replaceFirst("\\.00$", "") + " "
                + forest.settings().currency();
    }

    private static String cents(double amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }
}
