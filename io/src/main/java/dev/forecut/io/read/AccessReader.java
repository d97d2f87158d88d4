package dev.forecut.io.read;

import dev.forecut.core.model.AccessRoad;
import dev.forecut.core.model.Block;
import dev.forecut.io.table.Keys;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads when each block can be reached: its closures, the roads that it waits for, and the end of its permit. */
final class AccessReader {
    private enum ClosedTo {
        ALL,
        CUTTING,
        HAULING
    }

    private final CaseNames names;
    private final List<AccessRoad> roads = new ArrayList<>();
    private final Map<Integer, Integer> roadOfBlock = new HashMap<>();
    private final Map<Integer, BitSet> closedToCutting = new HashMap<>();
    private final Map<Integer, BitSet> closedToHauling = new HashMap<>();
    private final Map<Integer, Integer> cutUntil = new HashMap<>();

    /** By road that some block needs: the period in which it and each road before it is ready. */
    private final Map<Integer, Integer> usableFrom = new HashMap<>();

    /** Takes the rows that define the blocks. */
    AccessReader(CaseTables tables, CaseNames names, Groups groups, List<Row> blockRows) {
        this.names = names;
        List<Row> roadRows = tables.read(CaseTable.ROADS, names).define("road", names.roads());
        roadRows.forEach(row -> roads.add(new AccessRoad(
                row.text("road"),
                row.number("build_cost", Range.AMOUNT, 0),
                Math.max(0, RuleCells.period(row, "ready", names.periods(), "the first period")),
                RuleCells.name(row, "after", names.roads(), "a road that needs no other"))));
        refuseCircles(roadRows);
        readClosures(tables.read(CaseTable.CLOSURES, names), groups);
        for (int block = 0; block < blockRows.size(); block++) {
            waitForRoad(block, blockRows.get(block));
            endPermit(block, blockRows.get(block));
        }
        if (names.blocks().isComplete()
                && blockRows.stream().allMatch(Row::isSound)
                && roadRows.stream().allMatch(Row::isSound)) {
            IntStream.range(0, roads.size())
                    .filter(road -> !usableFrom.containsKey(road))
                    .forEach(road -> roadRows.get(road)
                            .warn(
                                    "road",
                                    "no block needs \"" + roads.get(road).name()
                                            + "\", so it is never built. Name it in the road column of "
                                            + names.blocks().source() + "."));
        }
    }

    /** A circle is reported once, and is cut there so that every walk along the roads ends. */
    private void refuseCircles(List<Row> rows) {
        int[] walkOf = new int[roads.size()];
        for (int first = 0; first < roads.size(); first++) {
            int road = first;
            while (road >= 0 && walkOf[road] == 0) {
                walkOf[road] = first + 1;
                road = roads.get(road).after();
            }
            if (road >= 0 && walkOf[road] == first + 1) {
                AccessRoad looped = roads.get(road);
                rows.get(road)
                        .error(
                                "after",
                                "\"" + looped.name()
                                        + "\" comes after itself, directly or by way of other roads. Leave this cell empty for the road that is built first.");
                roads.set(road, new AccessRoad(looped.name(), looped.buildCost(), looped.ready(), AccessRoad.NONE));
            }
        }
    }

    private void readClosures(Table table, Groups groups) {
        Keys keys = new Keys("block", "period");
        for (Row row : table.rows()) {
            Set<Integer> blocks = groups.blocks(row);
            int period = row.reference("period", names.periods());
            ClosedTo closedTo = row.has("closed_to")
                    ? row.keyword("closed_to", ClosedTo.class).orElse(ClosedTo.ALL)
                    : ClosedTo.ALL;
            if (row.has("block")
                    && row.has("period")
                    && keys.isNew(row, List.of(row.text("block"), row.text("period"), closedTo))
                    && row.isSound()) {
                for (int block : blocks) {
                    if (closedTo != ClosedTo.HAULING) {
                        close(closedToCutting, block, period);
                    }
                    if (closedTo != ClosedTo.CUTTING) {
                        close(closedToHauling, block, period);
                    }
                }
            }
        }
    }

    private void waitForRoad(int block, Row row) {
        int road = RuleCells.name(row, "road", names.roads(), "a block that needs no new road");
        if (road >= 0) {
            roadOfBlock.put(block, road);
            closedToCutting.computeIfAbsent(block, key -> new BitSet()).set(0, usableFrom(road));
        }
    }

    private void endPermit(int block, Row row) {
        int last = RuleCells.period(row, "cut_until", names.periods(), "a permit that lasts the year");
        if (last >= 0) {
            cutUntil.put(block, last);
            closedToCutting
                    .computeIfAbsent(block, key -> new BitSet())
                    .set(last + 1, names.periods().size());
            if (names.periods().match(row.text("finish_by")) > last) {
                row.warn(
                        "finish_by",
                        "the permit ends with " + row.text("cut_until")
                                + ", so the block must be finished by then to meet this deadline. Write the permit's last period here, or extend cut_until.");
            }
            if (closedToCutting(block).size() == names.periods().size()) {
                row.warn(
                        "cut_until",
                        "the block is closed or waits for its road in every period of its permit, so it is never cut. Extend the permit, or open the block sooner.");
            }
        }
    }

    /** Each road is walked once, however long the chain. */
    private int usableFrom(int last) {
        Deque<Integer> unknown = new ArrayDeque<>();
        int road = last;
        while (road >= 0 && !usableFrom.containsKey(road)) {
            unknown.push(road);
            road = roads.get(road).after();
        }
        int period = usableFrom.getOrDefault(road, 0);
        for (int next : unknown) {
            period = Math.max(period, roads.get(next).ready());
            usableFrom.put(next, period);
        }
        return period;
    }

    private static void close(Map<Integer, BitSet> closed, int block, int period) {
        closed.computeIfAbsent(block, key -> new BitSet()).set(period);
    }

    Set<Integer> closedToCutting(int block) {
        return periods(closedToCutting.get(block));
    }

    int cutUntil(int block) {
        return cutUntil.getOrDefault(block, Block.NO_END);
    }

    Set<Integer> closedToHauling(int block) {
        return periods(closedToHauling.get(block));
    }

    private static Set<Integer> periods(@Nullable BitSet closed) {
        return closed == null ? Set.of() : Set.of(closed.stream().boxed().toArray(Integer[]::new));
    }

    List<AccessRoad> roads() {
        return roads;
    }

    Map<Integer, Integer> roadOfBlock() {
        return roadOfBlock;
    }
}
