package dev.forecut.io.files;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.TargetChange;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.io.table.CsvWriter;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a result table, listed once for its CSV file and its sheet of the workbook. A block, a period or a machine is written by
 * its name. A negative index stands for none, and gives an empty cell.
 */
public record ResultTable<T>(
        String file, List<Column<T>> columns, @Nullable Column<T> owner) {
    public ResultTable(String file, List<Column<T>> columns) {
        this(file, columns, null);
    }

    /** What a column holds. */
    public enum Unit {
        NAME,
        COUNT,
        M3,
        HOURS,
        MONEY,
        /** Money for each m³. */
        MONEY_PER_M3,
        /** A number whose unit is in another column. */
        AMOUNT,
        /** A {@link LocalDateTime} in whole minutes, whose text is as 2027-01-04T06:00. */
        TIME
    }

    /** A column, by its name in the CSV file. */
    public record Column<T>(String name, Unit unit, BiFunction<ForestCase, T, Object> value) {}

    public static final ResultTable<Target> TARGETS = new ResultTable<Target>(
                    "targets.csv",
                    List.of(
                            block("block", Target::block),
                            period("period", Target::period),
                            system(Target::system),
                            plain("volume_m3", Unit.M3, Target::m3)))
            .withMachineOf(Target::system);

    public static final ResultTable<TargetChange> FEEDBACK = new ResultTable<TargetChange>(
                    "feedback.csv",
                    List.of(
                            block("block", TargetChange::block),
                            period("period", TargetChange::period),
                            system(TargetChange::system),
                            plain("before_m3", Unit.M3, TargetChange::beforeM3),
                            plain("after_m3", Unit.M3, TargetChange::afterM3)))
            .withMachineOf(TargetChange::system);

    public static final ResultTable<Schedule.Step> SCHEDULE = new ResultTable<>(
            "schedule.csv",
            List.of(
                    machine(Schedule.Step::machine),
                    period("period", Schedule.Step::period),
                    plain("round", Unit.COUNT, step -> step.round() + 1),
                    block("from_block", Schedule.Step::fromBlock),
                    block("block", Schedule.Step::block),
                    plain("move", Unit.NAME, step -> Keyword.of(step.move().kind())),
                    plain("move_hours", Unit.HOURS, step -> step.move().hours()),
                    plain("move_cost", Unit.MONEY, step -> step.move().cost()),
                    plain("work_hours", Unit.HOURS, Schedule.Step::workHours),
                    plain("volume_m3", Unit.M3, Schedule.Step::m3)));

    public static final ResultTable<Sequence.Row> SEQUENCE = new ResultTable<>(
            "sequence.csv",
            List.of(
                    machine(Sequence.Row::machine),
                    block("block", row -> row.stay().block()),
                    plain("volume_m3", Unit.M3, row -> row.stay().m3()),
                    period("from_period", row -> row.stay().fromPeriod()),
                    period("to_period", row -> row.stay().toPeriod()),
                    plain("locked", Unit.NAME, row -> row.stay().isLocked() ? "yes" : "no")));

    public static final ResultTable<CrewCalendar.Row> CALENDAR = new ResultTable<>(
            "calendar.csv",
            List.of(
                    machine(CrewCalendar.Row::machine),
                    plain("start", Unit.TIME, CrewCalendar.Row::start),
                    plain("end", Unit.TIME, CrewCalendar.Row::end),
                    plain("activity", Unit.NAME, row -> Keyword.of(row.activity())),
                    block("block", CrewCalendar.Row::block),
                    block("from_block", CrewCalendar.Row::fromBlock),
                    plain("hours", Unit.HOURS, CrewCalendar.Row::hours),
                    plain("volume_m3", Unit.M3, CrewCalendar.Row::m3)));

    public static final ResultTable<Hiring.Contract> CONTRACTS = new ResultTable<>(
            "contracts.csv",
            List.of(
                    machine(Hiring.Contract::machine),
                    period("first_period", Hiring.Contract::firstPeriod),
                    period("last_period", Hiring.Contract::lastPeriod)));

    /** With the column for a target's machine only where {@link ForestCase#hasOwnSystems some have one}. */
    public List<Column<T>> columnsFor(ForestCase forest) {
        return owner == null || !forest.hasOwnSystems()
                ? columns
                : Stream.concat(columns.stream(), Stream.of(owner)).toList();
    }

    /** The same for rows of a system, with a last column for the machine that has it to itself. */
    public ResultTable<T> withMachineOf(Function<T, Integer> system) {
        return new ResultTable<>(file, columns, named("machine", system, ForestCase::ownerName));
    }

    public String csv(ForestCase forest, List<T> rows) {
        return CsvWriter.write(
                columnsFor(forest).stream().map(Column::name).toList(),
                rows.stream().map(row -> cells(forest, row)));
    }

    private List<Object> cells(ForestCase forest, T row) {
        return columnsFor(forest).stream()
                .map(column -> column.value().apply(forest, row))
                .toList();
    }

    public static <T> Column<T> plain(String name, Unit unit, Function<T, Object> value) {
        return new Column<>(name, unit, (forest, row) -> value.apply(row));
    }

    public static <T> Column<T> block(String name, Function<T, Integer> index) {
        return named(name, index, (forest, block) -> forest.block(block).name());
    }

    public static <T> Column<T> period(String name, Function<T, Integer> index) {
        return named(name, index, (forest, period) -> forest.period(period).name());
    }

    public static <T> Column<T> machine(Function<T, Integer> index) {
        return named(
                "machine", index, (forest, machine) -> forest.machine(machine).name());
    }

    public static <T> Column<T> mill(Function<T, Integer> index) {
        return named("mill", index, (forest, mill) -> forest.mill(mill).name());
    }

    public static <T> Column<T> product(Function<T, Integer> index) {
        return named("product", index, (forest, product) -> forest.goods().get(product));
    }

    /** Its cell is empty where the money is NaN. */
    public static <T> Column<T> perM3(String name, ToDoubleFunction<T> money) {
        return plain(
                name, Unit.MONEY_PER_M3, row -> Double.isNaN(money.applyAsDouble(row)) ? "" : money.applyAsDouble(row));
    }

    private static <T> Column<T> system(Function<T, Integer> index) {
        return named("system", index, (forest, system) -> forest.systems().get(forest.statedSystemOf(system)));
    }

    private static <T> Column<T> named(
            String name, Function<T, Integer> index, BiFunction<ForestCase, Integer, String> nameOf) {
        return new Column<>(
                name, Unit.NAME, (forest, row) -> index.apply(row) < 0 ? "" : nameOf.apply(forest, index.apply(row)));
    }
}
