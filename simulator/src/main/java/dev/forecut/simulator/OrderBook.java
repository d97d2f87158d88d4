package dev.forecut.simulator;

import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.plan.Lots;
import java.util.ArrayList;
import java.util.List;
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
        final double quantity;
        final double price;
        /** What a unit earns and saves. */
        final double value;

        final double planned;
        double logs;
        double outputs;

        Line(Replay replay, int index) {
            this.index = index;
            terms = replay.forest.markets().get(index);
            quantity = replay.conditions.quantity(terms);
            price = replay.conditions.price(terms);
            value = price + terms.shortageCost();
            double sold = replay.orders.sold[index];
            planned = Math.min(
                    quantity, terms.isContract() ? Math.max(sold, quantity - replay.orders.shortage[index]) : sold);
        }

        double sold() {
            return logs + outputs;
        }

        double room(Reach reach) {
            return (reach == Reach.FULL ? quantity : planned) - sold();
        }

        boolean isThreatened() {
            return terms.isContract() && room(Reach.PLANNED) > Rule.DUST;
        }
    }

    final List<Line> lines = new ArrayList<>();
    private final Lots lots;
    private final Mill mill;
    private final int period;

    OrderBook(Replay replay, int mill, int period) {
        this.lots = replay.lots;
        this.mill = replay.forest.mill(mill);
        this.period = period;
        for (int index : replay.orders.at(mill, period).lines) {
            lines.add(new Line(replay, index));
        }
        lines.sort((one, other) -> Double.compare(other.value, one.value));
    }

    Line line(int index) {
        for (Line line : lines) {
            if (line.index == index) {
                return line;
            }
        }
        throw new IllegalArgumentException("Line " + index + " is not in this book");
    }

    boolean accepts(Line line, int lot) {
        return line.terms.accepts(lots.ageDays(lot, period));
    }

    /** The most valuable line with room for a good of this lot's age. */
    @Nullable
    Line best(int good, int lot, Reach reach) {
        for (Line line : lines) {
            if (line.terms.good() == good && line.room(reach) > Rule.DUST && accepts(line, lot)) {
                return line;
            }
        }
        return null;
    }

    /** Processing the lot, with each output going to its best line. */
    Use processing(int lot, Reach reach, double mostM3) {
        double value = -mill.processingPerM3();
        double m3 = mostM3;
        for (Mill.Yield recipe : mill.yields()) {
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
        for (Line line : lines) {
            if (line.isThreatened() && accepts(line, lot)) {
                for (Mill.Yield recipe : mill.yields()) {
                    if (recipe.output() == line.terms.good() && unitsPerM3(recipe, lot) > 0) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Books the outputs of a {@link #processing} step. */
    void addOutputs(int lot, double m3, Reach reach) {
        for (Mill.Yield recipe : mill.yields()) {
            Line line = unitsPerM3(recipe, lot) > 0 ? best(recipe.output(), lot, reach) : null;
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
        List<Batch> batches = new ArrayList<>();
        for (int lot = processed.next(0); lot >= 0; lot = processed.next(lot + 1)) {
            for (Mill.Yield recipe : mill.yields()) {
                if (unitsPerM3(recipe, lot) > 0) {
                    batches.add(new Batch(
                            recipe.output(), lots.ageDays(lot, period), processed.m3(lot) * unitsPerM3(recipe, lot)));
                }
            }
        }
        batches.sort((one, other) -> Double.compare(other.ageDays, one.ageDays));
        lines.forEach(line -> line.outputs = 0);
        for (Reach reach : Reach.values()) {
            for (Line line : lines) {
                for (Batch batch : batches) {
                    if (batch.good == line.terms.good() && line.terms.accepts(batch.ageDays)) {
                        double units = Math.max(0, Math.min(batch.units, line.room(reach)));
                        line.outputs += units;
                        batch.units -= units;
                    }
                }
            }
        }
    }

    private double unitsPerM3(Mill.Yield recipe, int lot) {
        return recipe.product() == lots.product(lot) ? recipe.perM3() * lots.yieldShare(lot, period) : 0;
    }

    private static final class Batch {
        final int good;
        final double ageDays;
        double units;

        Batch(int good, double ageDays, double units) {
            this.good = good;
            this.ageDays = ageDays;
            this.units = units;
        }
    }
}
