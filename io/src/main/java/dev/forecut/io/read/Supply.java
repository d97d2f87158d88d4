package dev.forecut.io.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Mill;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which goods a case can bring to each mill, and which the mill has a use for, in any period and amount. */
final class Supply {
    private final ForestCase forest;
    private final BitSet workingSystems = new BitSet();
    private final BitSet namedLogs = new BitSet();
    private final BitSet roadsideLogs = new BitSet();
    private final List<BitSet> deliveredLogs;
    private final List<BitSet> sold;

    Supply(ForestCase forest) {
        this.forest = forest;
        deliveredLogs =
                Stream.generate(BitSet::new).limit(forest.mills().size()).toList();
        sold = Stream.generate(BitSet::new).limit(forest.mills().size()).toList();
        forest.markets().forEach(line -> sold.get(line.mill()).set(line.good()));
        forest.machines().stream()
                .filter(machine -> machine.system() >= 0)
                .forEach(machine -> workingSystems.set(machine.system()));
        for (Block block : forest.blocks()) {
            boolean yieldsLogs = canBeCut(block)
                    && block.closedPeriods().size() < forest.periods().size();
            block.volumes().forEach(volume -> note(volume.product(), yieldsLogs ? volume.m3() : 0, roadsideLogs));
        }
        forest.stocks()
                .forEach(stock -> note(
                        stock.product(),
                        stock.m3(),
                        stock.site().isYard() ? deliveredLogs.get(stock.site().index()) : roadsideLogs));
        forest.purchases().forEach(offer -> note(offer.product(), offer.maxM3(), deliveredLogs.get(offer.mill())));
    }

    private void note(int product, double m3, BitSet logs) {
        namedLogs.set(product);
        if (m3 > 0) {
            logs.set(product);
        }
    }

    boolean canBeCut(Block block) {
        return block.harvesting().stream().anyMatch(way -> way.system() >= 0 && workingSystems.get(way.system()));
    }

    /** Whether the bans leave a machine that can cut the block. */
    boolean mayBeCut(int block) {
        return forest.rules().bans().isEmpty()
                || IntStream.range(0, forest.machines().size())
                        .anyMatch(machine -> forest.block(block)
                                        .canBeCutBy(forest.machine(machine).system())
                                && forest.rules().mayWork(machine, block));
    }

    /** The same as {@link ForestCase#takes}, without a search of the markets. */
    IntStream millsThatTake(int product) {
        return IntStream.range(0, sold.size())
                .filter(mill -> sold.get(mill).get(product) || forest.mill(mill).processes(product));
    }

    List<String> soldAt(int mill) {
        return namesOf(sold.get(mill).stream());
    }

    /** The products that some table names as logs, even with no volume. */
    List<String> logs() {
        return namesOf(namedLogs.stream());
    }

    List<String> logsAndOutputsOf(int mill) {
        return namesOf(IntStream.concat(
                namedLogs.stream(), forest.mill(mill).yields().stream().mapToInt(Mill.Yield::output)));
    }

    boolean reaches(int mill, int good) {
        return arrives(mill, good)
                || (everRuns(mill)
                        && forest.mill(mill).yields().stream()
                                .anyMatch(recipe -> recipe.output() == good
                                        && recipe.perM3() > 0
                                        && arrives(mill, recipe.product())));
    }

    private boolean everRuns(int mill) {
        return forest.mill(mill).capacityM3PerDay() > 0
                || forest.rules().calendarRows().stream()
                        .anyMatch(row -> row.mill() == mill && row.capacityM3PerDay() > 0);
    }

    private boolean arrives(int mill, int product) {
        return roadsideLogs.get(product) || deliveredLogs.get(mill).get(product);
    }

    private List<String> namesOf(IntStream goods) {
        return goods.distinct().mapToObj(forest.goods()::get).toList();
    }
}
