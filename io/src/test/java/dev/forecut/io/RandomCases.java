package dev.forecut.io;

import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Parameter;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Small synthetic cases that use every table, with limits near where they bind. */
public final class RandomCases {
    private static final List<String> PRODUCTS = List.of("saw", "pulp");

    private final Random random;
    private final int periods;
    private final int blocks;
    private final CaseText text = new CaseText();

    private RandomCases(long seed, int mostPeriods, int mostBlocks) {
        random = new Random(new SplittableRandom(seed).nextLong());
        periods = 1 + random.nextInt(mostPeriods);
        blocks = 2 + random.nextInt(mostBlocks - 1);
    }

    public static CaseText company(long seed, int mostPeriods, int mostBlocks) {
        return new RandomCases(seed, mostPeriods, mostBlocks).company();
    }

    public static CaseText sequencing(long seed, int mostPeriods, int mostBlocks, int mostMachines) {
        return new RandomCases(seed, mostPeriods, mostBlocks).sequencing(mostMachines);
    }

    private CaseText company() {
        String uncertainty = Stream.of(Parameter.values())
                .filter(parameter -> random.nextInt(3) > 0)
                .map(parameter -> "{parameter: " + Keyword.of(parameter) + ", distribution: "
                        + pick("normal, cv: 0.3", "lognormal, cv: 0.2", "uniform, min: 0.3, max: 1.5") + "}")
                .collect(Collectors.joining(", ", "uncertainty: [", "]"));
        text.yaml(
                "rules: {min_visit_m3: " + pick(0, 150, 400) + ", capacity_reserve: " + pick(0, 0.2)
                        + ", max_periods_per_block: " + pick(1, 2, 99) + ", max_blocks_per_period: " + pick(1, 2, 99)
                        + "}",
                "costs: {haul_per_m3: 2, haul_per_m3_km: 0.1, roadside_per_m3_day: " + pick(0, 0.05, 0.5)
                        + ", write_off_per_m3: " + pick(0, 3, 15) + "}",
                uncertainty);
        table(
                "periods",
                "period,days,haul_capacity_m3,productivity_factor,harvest_cost_factor,haul_cost_factor,decay_factor",
                periods,
                period -> row(
                        "P" + period,
                        pick(7, 10),
                        pick("", 300, 900),
                        pick(1, 1, 0.5, 0),
                        pick(1, 1.3),
                        pick(1, 1.5),
                        pick(1, 0, 0.7, 2)));
        table(
                "blocks",
                "block,x_km,y_km,stumpage_per_m3,visit_cost",
                blocks,
                block -> row("B" + block, upTo(50), upTo(50), upTo(8), pick(0, 0, 300, 2000)));
        table(
                "harvesting",
                "block,system,m3_per_hour,cost_per_m3",
                2 * blocks,
                index -> index % 2 == 1 && random.nextBoolean()
                        ? ""
                        : row("B" + index / 2, index % 2 == 0 ? "ctl" : "tree", 5 + upTo(10), 8 + upTo(10)));
        text.table(
                "machines",
                "machine,system,start_block,hours_per_day,productivity_factor|M0,ctl,B0,8,1.1|M1," + pick("ctl", "tree")
                        + ",B1,5,0.9");
        table(
                "machine_hours",
                "machine,period,hours",
                periods,
                period -> random.nextInt(4) == 0 ? row("M0", "P" + period, pick(0, 20)) : "");
        table(
                "volumes",
                "block,product,volume_m3",
                2 * blocks,
                index -> row("B" + index / 2, PRODUCTS.get(index % 2), pick(0, 100, 300, 700)));
        table(
                "closures",
                "block,period",
                blocks * periods,
                index -> random.nextInt(6) == 0 ? row("B" + index % blocks, "P" + index / blocks) : "");
        return withTrade();
    }

    private CaseText withTrade() {
        table(
                "mills",
                "mill,x_km,y_km,capacity_m3_per_day,yard_m3,processing_per_m3,holding_per_m3_day,closing_value_per_m3",
                2,
                mill -> row(
                        "Mill" + mill,
                        upTo(60),
                        upTo(60),
                        pick("", 20, 50),
                        pick("", 0, 150),
                        upTo(15),
                        pick(0, 0.1),
                        pick(0, 20, 45)));
        // Here an output also has the name of a log product.
        text.table(
                "yields",
                "mill,product,output,per_m3|Mill0,saw,boards,0.5|Mill0,saw,pulp,0.3|Mill0,pulp,boards,0.2|Mill1,pulp,paper,0.9");
        table(
                "markets",
                "mill,good,period,kind,quantity,price,shortage_cost,max_age_days",
                3 + random.nextInt(6),
                line -> {
                    String[] outlet = pick(
                                    "Mill0,boards;130",
                                    "Mill0,boards;130",
                                    "Mill0,pulp;35",
                                    "Mill1,paper;60",
                                    "Mill1,saw;55",
                                    "Mill1,pulp;35")
                            .split(";");
                    boolean contract = random.nextBoolean();
                    return row(
                            outlet[0],
                            pick("", "", "P" + random.nextInt(periods)),
                            contract ? "contract" : "spot",
                            contract ? 30 + upTo(250) : pick("", 60, 200),
                            Integer.parseInt(outlet[1]) * (0.6 + upTo(1)),
                            contract ? upTo(60) : "",
                            pick("", "", 0, 12, 25));
                });
        text.table(
                "freshness",
                "product,age_days,yield_share|saw,5,1|saw," + pick(9, 20, 40) + ",0.7" + pick("", "|pulp,14,0.9"));
        table(
                "purchases",
                "mill,product,max_m3,price,age_days",
                random.nextInt(3),
                offer -> row(
                        "Mill" + random.nextInt(2),
                        pick("saw", "pulp"),
                        20 + upTo(150),
                        20 + upTo(60),
                        pick(0, 7, 30)));
        table(
                "stocks",
                "site,product,volume_m3,age_days",
                random.nextInt(4),
                stock -> row(pick("B0", "B1", "Mill0", "Mill1"), pick("saw", "pulp"), upTo(400), pick(0, 7, 50)));
        return text;
    }

    private CaseText sequencing(int mostMachines) {
        int machines = 1 + random.nextInt(mostMachines);
        int systems = machines > 1 && random.nextInt(3) == 0 ? 2 : 1;
        text.yaml("moves: {drive_max_km: " + pick(0, 4) + ", workload_tolerance: " + pick(1, 1, 0.6, 0.15)
                + ", lowbed_unavailable_share: " + pick(0, 0.25) + "}");
        table(
                "periods",
                "period,days,rounds,lowbed_hours,move_factor",
                periods,
                period -> row("P" + period, 5, pick(1, 2, 2, 3, 3), pick("", "", 6, 12), pick(1, 1, 1.6)));
        table(
                "blocks",
                "block,x_km,y_km,max_machines",
                blocks,
                block -> row("B" + block, pick(0, 25) + upTo(4), pick(0, 15) + upTo(4), pick("", 1, 2)));
        table(
                "distances",
                "from,to,km",
                blocks * blocks,
                index -> random.nextInt(6) == 0
                        ? row("B" + index / blocks, "B" + index % blocks, pick(0, 2, 10, 150))
                        : "");
        table(
                "harvesting",
                "block,system,m3_per_hour",
                blocks * systems,
                index -> row("B" + index / systems, "S" + index % systems, 15 + upTo(10)));
        table(
                "machines",
                "machine,system,start_block,hours_per_day,productivity_factor,move_factor",
                machines,
                machine -> row(
                        "M" + machine,
                        "S" + machine % systems,
                        "B" + random.nextInt(blocks),
                        10,
                        pick(1, 0.8, 1.2),
                        pick(1, 1, 1.3)));
        table(
                "machine_hours",
                "machine,period,hours",
                machines * periods,
                index -> random.nextInt(10) == 0
                        ? row("M" + index % machines, "P" + index / machines, pick(0, 25))
                        : "");
        return withTargets(machines, systems);
    }

    private CaseText withTargets(int machines, int systems) {
        Set<List<Integer>> closed = new HashSet<>();
        table(
                "closures",
                "block,period",
                blocks * periods,
                index -> random.nextInt(10) == 0 && closed.add(List.of(index % blocks, index / blocks))
                        ? row("B" + index % blocks, "P" + index / blocks)
                        : "");
        double load = pick(0.3, 0.6, 0.8);
        table("targets", "block,period,system,volume_m3", periods * systems, index -> {
            int fleet = (machines + systems - 1 - index % systems) / systems;
            int[] cut = random.ints(random.nextInt(fleet + 3), 0, blocks)
                    .distinct()
                    .filter(block -> !closed.contains(List.of(block, index / systems)))
                    .toArray();
            return IntStream.of(cut)
                    .mapToObj(block -> row(
                            "B" + block,
                            "P" + index / systems,
                            "S" + index % systems,
                            Math.round(load * 1000 * fleet / cut.length * (0.6 + upTo(0.8)))))
                    .collect(Collectors.joining("|"));
        });
        return text;
    }

    private void table(String name, String header, int rows, IntFunction<String> row) {
        text.table(name, header, rows, row);
    }

    private static String row(Object... cells) {
        return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(","));
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private double upTo(double most) {
        return Math.round(100 * most * random.nextDouble()) / 100.0;
    }
}
