package dev.forecut.evaluation.report;

import static dev.forecut.evaluation.report.Sheets.DECIMAL;
import static dev.forecut.evaluation.report.Sheets.TEXT;
import static dev.forecut.evaluation.report.Sheets.WHOLE;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Machine;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.BindingRules;
import dev.forecut.evaluation.CrewTotals;
import dev.forecut.evaluation.DaysOff;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.RoadLine;
import dev.forecut.evaluation.RuleLine;
import dev.forecut.evaluation.RuleReview;
import dev.forecut.evaluation.accounts.PlanAccounts;
import dev.forecut.evaluation.report.Sheets.Column;
import dev.forecut.io.files.ResultTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The sheets about one plan, which a study's workbook and a single plan's share. */
final class PlanSheets {
    private final Sheets sheets;
    private final ForestCase forest;

    PlanSheets(Sheets sheets, ForestCase forest) {
        this.sheets = sheets;
        this.forest = forest;
    }

    void work(Plan plan, Schedule schedule) {
        sheets.add("Targets", sheets.columns(ResultTable.TARGETS), plan.targets());
        sheets.add("Schedule", sheets.columns(ResultTable.SCHEDULE), schedule.steps());
    }

    /** The sheets for a case with rules, a start, a past or a previous plan. One whose content is null has its header alone. */
    void whereTheyApply(@Nullable RuleReview review, @Nullable CrewCalendar calendar, @Nullable ChangesData changes) {
        if (forest.rules().areStated()) {
            rules(review == null ? List.of() : review.lines());
            if (!forest.rules().roads().isEmpty()) {
                roads(review == null ? List.of() : review.roads());
            }
        }
        if (forest.calendar().start().isPresent()) {
            sheets.add(
                    "Calendar", sheets.columns(ResultTable.CALENDAR), calendar == null ? List.of() : calendar.rows());
        }
        if (forest.soFar().now() > 0) {
            soFar(new HarvestSoFar(forest).byBlock());
        }
        if (forest.soFar().previous() != null) {
            changes(changes == null ? List.of() : changes.lines());
        }
    }

    private void rules(List<RuleLine> lines) {
        sheets.add(
                "Rules",
                List.of(
                        new Column<>("rule", TEXT, RuleLine::title),
                        new Column<>("stated in", TEXT, RuleLine::source),
                        new Column<>("state", TEXT, line -> Keyword.of(line.state())),
                        new Column<>("least (m³)", WHOLE, line -> cell(line.volumes(), RuleLine.Volumes::leastM3)),
                        new Column<>("most (m³)", WHOLE, line -> cell(line.volumes(), RuleLine.Volumes::mostM3)),
                        new Column<>(
                                forest.soFar().now() > 0 ? "harvested and planned (m³)" : "planned (m³)",
                                WHOLE,
                                line -> cell(line.volumes(), RuleLine.Volumes::usedM3)),
                        new Column<>("missed (m³)", WHOLE, RuleLine::missingM3),
                        new Column<>(
                                "futures kept (%)", "0.0%", line -> cell(line.futures(), RuleLine.Futures::keptShare)),
                        new Column<>(
                                "mean missed (m³)",
                                DECIMAL,
                                line -> cell(line.futures(), RuleLine.Futures::meanMissingM3)),
                        new Column<>("remark", TEXT, RuleLine::remark)),
                lines);
    }

    private void roads(List<RoadLine> roads) {
        String money = " (" + forest.settings().currency() + ")";
        sheets.add(
                "Roads",
                List.of(
                        new Column<>("road", TEXT, RoadLine::name),
                        new Column<>(
                                "built", TEXT, road -> road.wasBuilt() ? "already" : road.isBuilt() ? "yes" : "no"),
                        new Column<>("binds", TEXT, road -> road.state() == BindingRules.State.BINDS ? "yes" : "no"),
                        new Column<>("ready", TEXT, RoadLine::ready),
                        new Column<>("first needed", TEXT, RoadLine::firstNeeded),
                        new Column<>("build_cost" + money, WHOLE, RoadLine::cost),
                        new Column<>("paid" + money, WHOLE, road -> road.isBuilt() ? road.cost() : 0),
                        new Column<>("blocks cut", TEXT, road -> String.join(", ", road.served())),
                        new Column<>("blocks not cut", TEXT, road -> String.join(", ", road.uncut()))),
                roads);
    }

    private void soFar(List<HarvestSoFar.BlockLine> blocks) {
        sheets.add(
                "So far",
                List.of(
                        new Column<>("block", TEXT, HarvestSoFar.BlockLine::name),
                        new Column<>("harvested (m³)", WHOLE, HarvestSoFar.BlockLine::harvestedM3),
                        new Column<>(
                                "previous plan (m³)", WHOLE, block -> cell(block, HarvestSoFar.BlockLine::plannedM3)),
                        new Column<>("ahead (m³)", WHOLE, block -> cell(block, HarvestSoFar.BlockLine::aheadM3)),
                        new Column<>("left (m³)", WHOLE, HarvestSoFar.BlockLine::leftM3)),
                blocks);
    }

    private void changes(List<ChangesData.Line> lines) {
        List<Column<ChangesData.Line>> columns = new ArrayList<>(List.of(
                new Column<>("block", TEXT, line -> line.change().block()),
                new Column<>("period", TEXT, line -> line.change().period()),
                new Column<>("system", TEXT, line -> line.change().system()),
                new Column<>("change", TEXT, line -> Keyword.of(line.kind())),
                new Column<>("before (m³)", WHOLE, line -> line.change().beforeM3()),
                new Column<>("after (m³)", WHOLE, line -> line.change().afterM3()),
                new Column<>("reason", TEXT, line -> line.change().reason())));
        if (forest.hasOwnSystems()) {
            columns.add(new Column<>("machine", TEXT, line -> line.change().machine()));
        }
        sheets.add("Changes", columns, lines);
    }

    /** Without accounts, each sheet has its header alone. */
    void accounts(@Nullable PlanAccounts accounts) {
        Optional<PlanAccounts> known = Optional.ofNullable(accounts);
        sheets.add(
                "Budget",
                sheets.columns(PlanAccounts.BUDGET),
                known.map(each -> each.budget().entries()).orElse(List.of()));
        sheets.add(
                "Crew totals",
                sheets.columns(PlanAccounts.CREW_TOTALS),
                known.map(PlanAccounts::crews).orElse(List.of()));
        sheets.add(
                "Deliveries",
                sheets.columns(PlanAccounts.DELIVERIES),
                known.map(PlanAccounts::deliveries).orElse(List.of()));
        sheets.add(
                "Block accounts",
                sheets.columns(PlanAccounts.BLOCK_ACCOUNTS),
                known.map(PlanAccounts::blocks).orElse(List.of()));
        sheets.add(
                "Hauls",
                sheets.columns(PlanAccounts.HAULS),
                known.map(PlanAccounts::hauls).orElse(List.of()));
    }

    void contracts(List<Hiring.Contract> contracts) {
        List<Column<Hiring.Contract>> columns = sheets.columns(ResultTable.CONTRACTS);
        columns.add(new Column<>("length (periods)", WHOLE, Hiring.Contract::periods));
        sheets.add("Contracts", columns, contracts);
    }

    /** Only where the crews {@linkplain CrewTotals#areShownFor have terms of their own}. */
    void crews(List<CrewTotals> crews) {
        if (!CrewTotals.areShownFor(forest)) {
            return;
        }
        String money = " (" + forest.settings().currency() + ")";
        Function<CrewTotals, Machine> machine = crew -> forest.machine(crew.machine());
        sheets.add(
                "Crews",
                List.of(
                        new Column<>(
                                "machine", TEXT, crew -> machine.apply(crew).name()),
                        new Column<>(
                                "home",
                                TEXT,
                                crew -> cell(machine.apply(crew).home(), home -> forest.nameOf(home.site()))),
                        new Column<>(
                                "for hire", TEXT, crew -> machine.apply(crew).hire() == null ? "no" : "yes"),
                        new Column<>("hired or needed in", TEXT, crew -> crew.periods(forest)),
                        new Column<>("volume (m³)", WHOLE, CrewTotals::m3),
                        new Column<>("moves", WHOLE, CrewTotals::moves),
                        new Column<>("moved (km)", DECIMAL, CrewTotals::moveKm),
                        new Column<>("longest move (km)", DECIMAL, CrewTotals::longestMoveKm),
                        new Column<>("shifts in camp", DECIMAL, CrewTotals::campShifts),
                        new Column<>(
                                "days off",
                                WHOLE,
                                crew -> DaysOff.of(forest, crew.machine()).days()),
                        new Column<>("travel" + money, WHOLE, CrewTotals::travel),
                        new Column<>("hire" + money, WHOLE, CrewTotals::hire)),
                crews);
    }

    /** Empty where there is no such number. */
    private static <T> Object cell(@Nullable T source, Function<T, @Nullable Object> value) {
        return Optional.ofNullable(source).map(value).orElse("");
    }
}
