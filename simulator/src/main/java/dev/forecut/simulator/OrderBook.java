package dev.forecut.simulator;

import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Lots;
import org.jspecify.annotations.Nullable;

/** One mill's market lines in one period, the most valuable first, and what has been sold to them. */
final class OrderBook {
    /** How far lines are filled. */
    enum Reach {
        /** A spot line to the plan's sales, and a contract to its quantity less the plan's shortage. */
        PLANNED,
        /** To the line's quantity. */
        FULL
    }

    /** A market line in this scenario. */
    static final class Line {
        final int index;
        final MarketLine terms;
        final int good;
        final double quantity;

        /** What a unit earns and saves. */
        final double value;

        final double planned;
        double logs;
        double outputs;

        Line(Replay replay, int index) {
            this.index = index;
            terms = replay.forest.markets().get(index);
            good = terms.good();
            quantity = replay.conditions.quantity(terms);
            value = replay.conditions.price(terms) + terms.shortageCost();
            double sold = replay.orders.sold[index];
            planned = Math.min(
                    quantity, terms.isContract() ? Math.max(sold, quantity - replay.orders.shortage[index]) : sold);
        }

        double room(Reach reach) {
            return (reach == Reach.FULL ? quantity : planned) - logs - outputs;
        }

        boolean isThreatened() {
            return terms.isContract() && room(Reach.PLANNED) > Tolerance.ZERO_M3;
        }
    }

    final Line[] lines;
    private final Lots lots;
    private final Mill.Yield[][] recipes;
    private final double processingPerM3;
    private final int period;

    OrderBook(Replay replay, int mill, int period) {
        this.period = period;
        lots = replay.lots;
        recipes = replay.orders.recipes[mill];
        processingPerM3 = replay.forest.mill(mill).processingPerM3();
        int[] indexes = replay.orders.at(mill, period).lines;
        lines = new Line[indexes.length];
        for (int count = 0; count < lines.length; count++) {
            Line line = new Line(replay, indexes[count]);
            int rank = count;
            for (; rank > 0 && lines[rank - 1].value < line.value; rank--) {
                lines[rank] = lines[rank - 1];
            }
            lines[rank] = line;
        }
    }

    Line line(int index) {
        for (Line line : lines) {
            if (line.index == index) {
                return line;
            }
        }
        throw new IllegalArgumentException("Line " + index + " is not in this book");
    }

    boolean hasThreatenedContract() {
        for (Line line : lines) {
            if (line.isThreatened()) {
                return true;
            }
        }
        return false;
    }

    boolean accepts(Line line, int lot) {
        return line.terms.accepts(lots.ageDays(lot, period));
    }

    boolean canProcess(int lot) {
        return recipes[lots.product(lot)].length > 0;
    }

    /** The most valuable line with room for a good of this lot's age. */
    @Nullable
    Line best(int good, int lot, Reach reach) {
        for (Line line : lines) {
            if (line.good == good && line.room(reach) > Tolerance.ZERO_M3 && accepts(line, lot)) {
                return line;
            }
        }
        return null;
    }

    /** Processing the lot, with each output going to its best line. */
    Use processing(int lot, Reach reach, double mostM3) {
        double value = -processingPerM3;
        double m3 = mostM3;
        for (Mill.Yield recipe : recipes[lots.product(lot)]) {
            double units = unitsPerM3(recipe, lot);
            Line line = units > 0 ? best(recipe.output(), lot, reach) : null;
            if (line != null) {
                value += units * line.value;
                m3 = Math.min(m3, line.room(reach) / units);
            }
        }
        return new Use(lot, null, value, m3);
    }

    /** Whether an output of the lot could go to a threatened contract. */
    boolean relievesContract(int lot) {
        for (Mill.Yield recipe : recipes[lots.product(lot)]) {
            for (Line line : lines) {
                if (line.good == recipe.output()
                        && line.isThreatened()
                        && accepts(line, lot)
                        && unitsPerM3(recipe, lot) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Books the outputs of a {@link #processing} step. */
    void addOutputs(int lot, double m3, Reach reach) {
        for (Mill.Yield recipe : recipes[lots.product(lot)]) {
            Line line = best(recipe.output(), lot, reach);
            if (line != null) {
                line.outputs += Math.min(line.room(reach), m3 * unitsPerM3(recipe, lot));
            }
        }
    }

    /**
     * Sells all outputs afresh: first the planned quantities, then the rest. Lines take the oldest output that they accept,
     * which leaves the freshest for the strictest lines.
     */
    void resell(Stock processed) {
        Batch oldest = null;
        for (int place = 0; place < processed.size(); place++) {
            int lot = processed.lotAt(place);
            for (Mill.Yield recipe : recipes[lots.product(lot)]) {
                oldest = new Batch(
                                recipe.output(),
                                lots.ageDays(lot, period),
                                processed.m3At(place) * unitsPerM3(recipe, lot))
                        .joining(oldest);
            }
        }
        for (Line line : lines) {
            line.outputs = 0;
            fill(line, Reach.PLANNED, oldest);
        }
        for (Line line : lines) {
            fill(line, Reach.FULL, oldest);
        }
    }

    private static void fill(Line line, Reach reach, @Nullable Batch oldest) {
        for (Batch batch = oldest; batch != null && line.room(reach) > 0; batch = batch.fresher) {
            if (batch.good == line.good && batch.units > 0 && line.terms.accepts(batch.ageDays)) {
                double units = Math.min(batch.units, line.room(reach));
                line.outputs += units;
                batch.units -= units;
            }
        }
    }

    private double unitsPerM3(Mill.Yield recipe, int lot) {
        return recipe.perM3() * lots.yieldShare(lot, period);
    }

    /** An output of one lot, in a chain from oldest to freshest. */
    private static final class Batch {
        final int good;
        final double ageDays;
        double units;

        @Nullable
        Batch fresher;

        Batch(int good, double ageDays, double units) {
            this.good = good;
            this.ageDays = ageDays;
            this.units = units;
        }

        /** Takes its place in a chain, and gives the chain's oldest. */
        Batch joining(@Nullable Batch oldest) {
            if (oldest == null || oldest.ageDays <= ageDays) {
                fresher = oldest;
                return this;
            }
            oldest.fresher = joining(oldest.fresher);
            return oldest;
        }
    }
}
