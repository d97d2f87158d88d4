package dev.forecut.io;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;

/** Takes a case of {@link RandomRules} or {@link RandomCrews} to format 3, with random homes, rates, terms of hire, time off and permits. */
public final class RandomContractors {
    /** The cases of this seed and later ones have contractors. */
    public static final long FIRST_SEED = 1_001;

    public static final LocalDate START = LocalDate.of(2027, 1, 4);

    private final Random random;
    private final CaseText text;
    private final int periods;

    private RandomContractors(long seed, CaseText text) {
        this.text = text;
        random = new Random(new SplittableRandom(17 * seed + 3).nextLong());
        periods = text.rows("periods").size();
    }

    /**
     * So many seeds without contractors, and half as many with, times the system property "seedShare" if that is set. The property "seeds" asks
     * for others, as "first-last".
     */
    public static LongStream seeds(int usualCount) {
        int count = Math.max(2, (int) (usualCount * Double.parseDouble(System.getProperty("seedShare", "1"))));
        String[] range = System.getProperty("seeds", "").split("-", -1);
        return range.length == 2
                ? LongStream.rangeClosed(Long.parseLong(range[0]), Long.parseLong(range[1]))
                : LongStream.concat(
                        LongStream.rangeClosed(1, count), LongStream.range(FIRST_SEED, FIRST_SEED + count / 2));
    }

    static CaseText addedTo(CaseText text, long seed) {
        return seed < FIRST_SEED ? text : new RandomContractors(seed, text).add();
    }

    private CaseText add() {
        text.file(
                "case.yaml",
                text.files().get("case.yaml").replace("format: 2", "format: 3") + "calendar: {start: " + START + "}\n");
        text.table("bases", "base,x_km,y_km|Town," + random.nextInt(50) + "," + random.nextInt(50));
        text.withColumns(
                "machines",
                "home,travel_cost_per_km,camp_cost_per_shift,shift_hours,max_home_km,"
                        + "hire_cost_per_period,contract_cost,min_contract_periods,hired_until,working_days",
                row -> home(row) + "," + hire() + "," + pick("", "", "Mon-Sat"));
        if (random.nextBoolean() && !"yes".equals(text.rows("machines").get(1).get("finishes_start_block"))) {
            text.file(
                    "machines.csv",
                    text.files()
                            .get("machines.csv")
                            .replaceFirst("(M1,\\w+),B1,", "$1," + pick("Town", "Mill1") + ","));
        }
        text.table(
                "machine_rates",
                "machine,block,m3_per_hour,cost_per_m3,surcharge_per_m3",
                3,
                row -> random.nextInt(3) > 0
                        ? ""
                        : List.of("M0,,,9,", "M0,Hill,14,,2", "M0,B0,6,12,").get(row));
        text.withColumns("harvest_limits", "machine", row -> row.get("system").isEmpty() ? pick("", "", "M1") : "");
        text.withColumns("blocks", "cut_until", row -> pick("", "", "", "P" + random.nextInt(periods)));
        text.withColumns(
                "mills", "min_stock_days", row -> row.get("capacity_m3_per_day").isEmpty() ? "" : pick("", "", "1.5"));
        text.table("time_off", "machine,from,to", random.nextInt(3), row -> {
            LocalDate from = START.plusDays(random.nextInt(7 * periods));
            return pick("", "M0", "M1") + "," + from + "," + from.plusDays(pick(0, 2, 11));
        });
        return text;
    }

    private String home(Map<String, String> row) {
        return random.nextInt(3) == 0
                ? ",,,,"
                : pick("Town", "Mill0", "B1") + "," + pick(1, 6) + "," + pick("", 250) + "," + pick("", 8) + ","
                        + ("yes".equals(row.get("finishes_start_block")) ? "" : pick("", "", 45));
    }

    private String hire() {
        return random.nextInt(3) == 0
                ? ",,,"
                : pick(100, 1_500, 6_000) + "," + pick("", 800, 5_000) + "," + Math.min(periods, pick(1, 1, 2, 3)) + ","
                        + pick("", "", "", "P" + random.nextInt(periods));
    }

    @SafeVarargs
    private <T> T pick(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
