package dev.forecut.io;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Cases of format 2, as text that a test edits. */
public final class FormatTwoText {
    private FormatTwoText() {}

    /** Replaces case.yaml with the line of format 2 and these lines. */
    public static CaseText yaml(CaseText text, String... lines) {
        return text.file("case.yaml", "format: 2\n" + String.join("\n", lines) + "\n");
    }

    /** The company with three periods, 500 m³ on each block, a mill that saws, and the group East of B and C. It has no rule. */
    public static CaseText company() {
        return yaml(CaseText.company())
                .table("periods", "period,days|P1,10|P2,10|P3,10")
                .table("volumes", "block,product,volume_m3|A,logs,500|B,logs,400|B,pulp,100|C,logs,500")
                .table("yields", "mill,product,output,per_m3|Mill,logs,boards,0.5")
                .table("markets", "mill,good,kind,price|Mill,boards,spot,100|Mill,pulp,spot,30")
                .table("groups", "group,block|East,B|East,C");
    }

    /** The same with a second machine and mill, and every key, column and table of format 2. */
    public static CaseText withEveryRule() {
        return yaml(
                        company(),
                        "name: Ruled",
                        "rules: {finish_started_blocks: true, unbroken_visits: true}",
                        "costs: {standby_per_hour: 20}",
                        "uncertainty: [{parameter: price, distribution: normal, cv: 0.1, correlation: 0.5}]",
                        "weights: {broken_m3: 1}")
                .table("blocks", "block,x_km,y_km,finish_by,road|A,0,0,,|B,40,0,P2,|C,80,0,,Spur")
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day,finishes_start_block|M1,ctl,A,10,yes|M2,ctl,A,10,no")
                .table("mills", "mill,x_km,y_km,capacity_m3_per_day,yard_m3|Mill,0,10,40,900|Other,0,20,,")
                .table("markets", "mill,good,kind,price|Mill,boards,spot,100|Mill,pulp,spot,30|Other,logs,spot,40")
                .table("closures", "block,period,closed_to|East,P1,hauling|A,P2,cutting|A,P3,")
                .table(
                        "harvest_limits",
                        "min_m3,max_m3,block,product,system,from_period,to_period|1000,1400,,,,,|,600,East,logs,ctl,P2,P3")
                .table(
                        "mill_calendar",
                        "mill,period,capacity_m3_per_day,yard_m3,min_stock_m3|Mill,P2,0,,100|Other,P3,,50,")
                .table("haul_rates", "block,mill,product,per_m3|East,Mill,,8|B,Mill,pulp,6|A,Other,,12")
                .table("roads", "road,build_cost,ready,after|Main,1000,P2,|Spur,300,,Main")
                .table("bans", "machine,block|M2,East");
    }

    /** A random company with random rules, which more often than not conflict. It may have faults. */
    public static CaseText random(long seed) {
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        CaseText text = RandomCases.company(seed, 4, 4);
        Function<String, String> pick = choices -> {
            String[] each = choices.split("/", -1);
            return each[random.nextInt(each.length)];
        };
        long periods = text.files().get("periods.csv").lines().count() - 1;
        Supplier<String> period = () -> "P" + random.nextLong(periods);
        text.file(
                "case.yaml",
                text.files()
                        .get("case.yaml")
                        .replace("format: 1", "format: 2")
                        .replace(
                                "rules: {",
                                "rules: {finish_started_blocks: " + pick.apply("no/no/yes") + ", unbroken_visits: "
                                        + pick.apply("no/yes") + ", "));
        addColumn(text, "blocks", "finish_by", () -> random.nextInt(3) == 0 ? period.get() : "");
        addColumn(text, "blocks", "road", () -> pick.apply("///Spur"));
        addColumn(text, "closures", "closed_to", () -> pick.apply("/cutting/hauling"));
        addColumn(text, "machines", "finishes_start_block", () -> pick.apply("no/no/no/yes"));
        Supplier<String> scope = () -> pick.apply("//B0/B1/Pair") + "," + pick.apply("//saw/pulp") + ","
                + pick.apply("//ctl") + "," + pick.apply(",/," + period.get() + "/" + period.get() + ",");
        return text.table("groups", "group,block|Pair,B0|Pair,B1")
                .table("roads", "road,build_cost,ready,after|Main,500," + period.get() + ",|Spur,100,,Main")
                .table(
                        "harvest_limits",
                        "min_m3,max_m3,block,product,system,from_period,to_period|" + pick.apply("0/50/300/700") + ",,"
                                + scope.get() + "|," + pick.apply("200/600/1000/3000") + "," + scope.get())
                .table(
                        "mill_calendar",
                        "mill,period,yard_m3,min_stock_m3|Mill" + random.nextInt(2) + "," + period.get() + ","
                                + pick.apply("/2000/2000") + "," + pick.apply("0/100/500/900"))
                .table("haul_rates", "block,mill,per_m3|Pair,Mill0,4")
                .table("bans", "machine,block" + pick.apply("//|M0,B1/|M1,B0"));
    }

    private static void addColumn(CaseText text, String table, String column, Supplier<String> cell) {
        List<String> lines = text.files().get(table + ".csv").lines().toList();
        text.table(
                table,
                lines.get(0) + "," + column
                        + lines.stream()
                                .skip(1)
                                .map(line -> "|" + line + "," + cell.get())
                                .collect(Collectors.joining()));
    }
}
