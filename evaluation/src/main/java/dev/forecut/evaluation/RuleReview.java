package dev.forecut.evaluation;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.MillPeriod;
import dev.forecut.core.model.Site;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.rules.StartBlocks;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.evaluation.BindingRules.State;
import dev.forecut.evaluation.RuleLine.Futures;
import dev.forecut.evaluation.RuleLine.Topic;
import dev.forecut.evaluation.RuleLine.Volumes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sets each of the planner's rules against one plan, in the expected future and over its replays. */
public final class RuleReview {
    private final Conditions expected;
    private final ForestCase forest;
    private final Plan plan;
    private final List<RuleUse> uses;
    private final List<Outcome> outcomes;
    private final BindingRules binding;

    /** What the past has cut towards each quota. */
    private final Map<RuleRow, Double> pastM3 = new HashMap<>();

    /** Takes what the plan comes to on each rule in the expected future, and its replays in the others. */
    RuleReview(Conditions expected, Plan plan, List<RuleUse> uses, List<Outcome> outcomes) {
        this.expected = expected;
        this.plan = plan;
        this.uses = uses;
        this.outcomes = outcomes;
        forest = expected.forest();
        binding = new BindingRules(expected, plan.targets());
        new CutQuotas(expected).all().forEach(quota -> pastM3.put(quota.rule(), quota.pastM3()));
    }

    public static RuleReview of(Study study, Candidate plan) {
        return new RuleReview(study.expected(), plan.plan(), plan.rules(), plan.outcomes());
    }

    /** The broken first, then those that bind. Of those alike, the one that fewest futures keep is first. */
    public List<RuleLine> lines() {
        return Stream.of(
                        uses(RuleRow.Kind.FINISH_BY).map(this::deadline),
                        uses(RuleRow.Kind.FINISHES_START_BLOCK).map(this::startBlock),
                        IntStream.range(0, forest.rules().harvestLimits().size())
                                .boxed()
                                .flatMap(this::limit),
                        uses(RuleRow.Kind.MIN_STOCK_M3).map(this::leastStock),
                        millRooms(),
                        visits())
                .flatMap(lines -> lines)
                .sorted(Comparator.comparing(RuleLine::state)
                        .thenComparingDouble(line ->
                                line.futures() == null ? 1 : line.futures().keptShare()))
                .toList();
    }

    /** In the order of their table. */
    public List<RoadLine> roads() {
        return IntStream.range(0, forest.rules().roads().size())
                .mapToObj(road -> RoadLine.of(binding, road))
                .toList();
    }

    /** Names the rules that bind. It leaves the broken ones to {@link BrokenRules}. */
    public String sentence() {
        List<String> parts = Stream.of(
                        named(
                                "the deadline",
                                "the deadlines",
                                " of ",
                                binds(RuleRow.Kind.FINISH_BY)
                                        .map(rule ->
                                                forest.block(rule.subject()).name())),
                        named(
                                "the start block",
                                "the start blocks",
                                " of ",
                                binds(RuleRow.Kind.FINISHES_START_BLOCK)
                                        .map(rule ->
                                                forest.machine(rule.subject()).name())),
                        named(
                                "",
                                "",
                                "",
                                Stream.of(RuleRow.Kind.MIN_M3, RuleRow.Kind.MAX_M3, RuleRow.Kind.MIN_STOCK_M3)
                                        .flatMap(this::binds)
                                        .map(rule -> rule.words(forest))),
                        named(
                                "the wait for the road",
                                "the waits for the roads",
                                " ",
                                roads().stream()
                                        .filter(road -> road.state() == State.BINDS)
                                        .map(RoadLine::name)),
                        named(
                                "",
                                "",
                                "",
                                millRooms()
                                        .filter(line -> line.state() == State.BINDS)
                                        .map(line -> "the "
                                                + Character.toLowerCase(
                                                        line.title().charAt(0))
                                                + line.title().substring(1))))
                .flatMap(Optional::stream)
                .toList();
        String other = RuleUse.brokenM3(uses) > 0 ? "other " : "";
        return parts.isEmpty()
                ? "No " + other + "deadline, limit, road or row of the mill calendar binds this plan."
                : "These " + other + "rules bind, with nothing to spare: " + String.join("; ", parts) + ".";
    }

    private static Optional<String> named(String one, String several, String link, Stream<String> items) {
        return Optional.of(items.toList())
                .filter(names -> !names.isEmpty())
                .map(names -> (names.size() == 1 ? one : several) + link + Words.listing(names));
    }

    private Stream<RuleRow> binds(RuleRow.Kind kind) {
        return uses(kind).filter(use -> binding.of(use) == State.BINDS).map(RuleUse::rule);
    }

    private Stream<RuleUse> uses(RuleRow.Kind kind) {
        return uses.stream().filter(use -> use.rule().kind() == kind);
    }

    private RuleLine deadline(RuleUse use) {
        return line(
                Topic.DEADLINES,
                capitalised(use.rule().words(forest)),
                List.of(use),
                lastCut(use.rule().subject()));
    }

    private RuleLine startBlock(RuleUse use) {
        return line(
                Topic.DEADLINES,
                use.rule().words(forest),
                List.of(use),
                lastCut(StartBlocks.toClear(expected, use.rule().subject())));
    }

    private String lastCut(int block) {
        OptionalInt last = binding.lastCut(block);
        return last.isPresent()
                ? "Last cut in " + forest.period(last.getAsInt()).name()
                : expected.standingM3(block) == 0 && expected.start().period() > 0 ? "Nothing is left" : "Not cut";
    }

    /** Its least and its most are one line. A row that bounds nothing has none. */
    private Stream<RuleLine> limit(int limit) {
        List<RuleUse> bounds = Stream.concat(uses(RuleRow.Kind.MIN_M3), uses(RuleRow.Kind.MAX_M3))
                .filter(use -> use.rule().subject() == limit)
                .toList();
        return bounds.stream()
                .limit(1)
                .map(first -> line(
                        Topic.LIMITS,
                        first.rule().words(forest).replaceFirst("^the (least|most) cut", "Cut"),
                        bounds,
                        spare(bounds)));
    }

    private RuleLine leastStock(RuleUse use) {
        return line(
                Topic.MILLS,
                capitalised(use.rule().words(forest).replaceFirst("^the ", "")),
                List.of(use),
                spare(List.of(use)));
    }

    /** How far the nearest bound is. */
    private String spare(List<RuleUse> bounds) {
        RuleUse nearest =
                Collections.min(bounds, Comparator.comparingDouble(use -> Math.abs(use.usedM3() - use.limitM3())));
        String side = nearest.rule().isCap() ? "most" : "least";
        return switch (binding.of(nearest)) {
            case BROKEN -> nearest.rule().isCap() ? "Above the most" : "Below the least";
            case BINDS -> "At the " + side;
            case KEPT ->
                Words.amount(Math.abs(nearest.usedM3() - nearest.limitM3()))
                        + (nearest.rule().isCap() ? " m³ below the " : " m³ above the ")
                        + side;
        };
    }

    /** Takes the one or two bounds of a row. */
    private RuleLine line(Topic topic, String title, List<RuleUse> bounds, String remark) {
        List<RuleRow> rules = bounds.stream().map(RuleUse::rule).toList();
        double soFarM3 = pastM3.getOrDefault(rules.get(0), 0.0);
        return new RuleLine(
                topic,
                title,
                rules.get(0).place(forest),
                Collections.min(bounds.stream().map(binding::of).toList()),
                new Volumes(
                        bound(bounds, false), bound(bounds, true), bounds.get(0).usedM3()),
                RuleUse.brokenM3(bounds),
                remark + (soFarM3 > 0 ? "; " + Words.amount(soFarM3) + " m³ harvested so far" : ""),
                Futures.of(outcomes, rules::contains));
    }

    private static @Nullable Double bound(List<RuleUse> bounds, boolean isCap) {
        return bounds.stream()
                .filter(use -> use.rule().isCap() == isCap)
                .map(RuleUse::limitM3)
                .findFirst()
                .orElse(null);
    }

    /** The capacities and yards that the calendar changes from now on, against the plan's own flows. */
    private Stream<RuleLine> millRooms() {
        List<RuleLine> lines = new ArrayList<>();
        for (MillPeriod row : forest.rules().calendarRows()) {
            if (expected.isPast(row.period())) {
                continue;
            }
            Mill mill = forest.mill(row.mill());
            String period = forest.period(row.period()).name();
            if (row.capacityM3PerDay() != mill.capacityM3PerDay()) {
                lines.add(room(
                        "Capacity of " + mill.name() + " in " + period,
                        row,
                        expected.millCapacityM3(row.mill(), row.period()),
                        plan.processing()));
            }
            if (row.yardM3() != mill.yardM3()) {
                lines.add(room(
                        "Yard of " + mill.name() + " after " + period,
                        row,
                        expected.yardM3(row.mill(), row.period()),
                        plan.stocks()));
            }
        }
        return lines.stream();
    }

    private static RuleLine room(String title, MillPeriod row, double roomM3, List<Plan.Pile> piles) {
        double usedM3 = piles.stream()
                .filter(pile -> pile.period() == row.period() && pile.site().equals(Site.yard(row.mill())))
                .mapToDouble(Plan.Pile::m3)
                .sum();
        State state = BindingRules.ofRoom(roomM3, usedM3);
        String remark = state == State.KEPT ? Words.amount(roomM3 - usedM3) + " m³ to spare" : "Full";
        return new RuleLine(
                Topic.MILLS,
                title,
                "mill_calendar, row " + row.row(),
                state,
                new Volumes(null, Double.isFinite(roomM3) ? roomM3 : null, usedM3),
                0,
                roomM3 == 0 ? "Shut" : Double.isFinite(roomM3) ? remark : "No limit",
                null);
    }

    private Stream<RuleLine> visits() {
        List<RuleLine> lines = new ArrayList<>();
        if (forest.rules().finishStartedBlocks()) {
            lines.add(summed(RuleRow.Kind.FINISH_STARTED_BLOCKS, "Finish each block that is started"));
        }
        if (forest.rules().unbrokenVisits()) {
            lines.add(summed(RuleRow.Kind.UNBROKEN_VISITS, "Cut each block without a break"));
        }
        return lines.stream();
    }

    /** One line for all blocks. */
    private RuleLine summed(RuleRow.Kind kind, String title) {
        List<RuleUse> broken = uses(kind).filter(RuleUse::isBroken).toList();
        List<String> blocks = broken.stream()
                .map(use -> forest.block(use.rule().subject()).name())
                .toList();
        return new RuleLine(
                Topic.VISITS,
                title,
                "rules." + Keyword.of(kind),
                broken.isEmpty() ? State.KEPT : State.BROKEN,
                null,
                RuleUse.brokenM3(broken),
                broken.isEmpty() ? "On every block" : "On " + Words.listing(blocks),
                Futures.of(outcomes, rule -> rule.kind() == kind));
    }

    private static String capitalised(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
