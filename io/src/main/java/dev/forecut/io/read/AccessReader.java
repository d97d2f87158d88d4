package dev.forecut.io.read;

import dev.forecut.core.model.AccessRoad;
import dev.forecut.io.table.Keys;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Reads when each block can be reached: its closures, and the roads that it waits for. */
final class AccessReader {
    private enum ClosedTo {
        ALL,
        CUTTING,
        HAULING
    }

    private final CaseNames names;
    private final List<AccessRoad> roads = new ArrayList<>();
    private final Map<Integer, Integer> roadOfBlock = new HashMap<>();
    private final Map<Integer, Set<Integer>> closedToCutting = new HashMap<>();
    private final Map<Integer, Set<Integer>> closedToHauling = new HashMap<>();

    /** Takes the rows that define the blocks. */
    AccessReader(CaseTables tables, CaseNames names, Groups groups, List<Row> blockRows) {
        this.names = names;
        List<Row> roadRows = tables.read(CaseTable.ROADS, names).define("road", names.roads());
        roadRows.forEach(row -> roads.add(new AccessRoad(
                row.text("road"),
                row.number("build_cost", Range.AMOUNT, 0),
                row.has("ready") ? row.reference("ready", names.periods()) : 0,
                row.has("after") ? row.reference("after", names.roads()) : AccessRoad.NONE)));
        refuseCircles(roadRows);
        readClosures(tables.read(CaseTable.CLOSURES, names), groups);
        BitSet needed = new BitSet();
        IntStream.range(0, blockRows.size())
                .filter(block -> blockRows.get(block).has("road"))
                .forEach(block -> waitForRoad(block, blockRows.get(block), needed));
        for (int road = needed.nextClearBit(0); road < roads.size(); road = needed.nextClearBit(road + 1)) {
            if (blockRows.stream().allMatch(Row::isSound) && names.blocks().isComplete()) {
                roadRows.get(road)
                        .warn(
                                "road",
                                "no block needs \"" + roads.get(road).name()
                                        + "\", so it is never built. Name it in the road column of "
                                        + names.blocks().source() + ".");
            }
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

    private void waitForRoad(int block, Row row, BitSet needed) {
        int own = row.reference("road", names.roads());
        int ready = 0;
        for (int road = own; road >= 0; road = roads.get(road).after()) {
            needed.set(road);
            ready = Math.max(ready, roads.get(road).ready());
        }
        if (own >= 0) {
            roadOfBlock.put(block, own);
        }
        IntStream.range(0, ready).forEach(period -> close(closedToCutting, block, period));
    }

    private static void close(Map<Integer, Set<Integer>> closed, int block, int period) {
        closed.computeIfAbsent(block, key -> new HashSet<>()).add(period);
    }

    Set<Integer> closedToCutting(int block) {
        return closedToCutting.getOrDefault(block, Set.of());
    }

    Set<Integer> closedToHauling(int block) {
        return closedToHauling.getOrDefault(block, Set.of());
    }

    List<AccessRoad> roads() {
        return roads;
    }

    Map<Integer, Integer> roadOfBlock() {
        return roadOfBlock;
    }
}
