package dev.forecut.core.plan;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Freshness;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.PurchaseOffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * Numbers every lot that a case can hold. A lot is the wood of one product and age. All wood ages alike, so a lot keeps
 * its number from period to period, and in every scenario. A product's lots are numbered oldest first.
 */
public final class Lots {
    private final ForestCase forest;
    /** The days that wood has aged between the first period and each period. */
    private final double[] clockDays;
    /** For each lot, the clock when it was cut. */
    private final double[] cutAtDays;

    private final int[] productOf;
    private final int[] firstOfProduct;
    private final double[][] yieldShare;
    /** For each lot, the number of periods from the first before it is lost. */
    private final int[] lostFrom;

    private final int[][] cutLots;

    public Lots(ForestCase forest) {
        this.forest = forest;
        int periods = forest.periods().size();
        clockDays = new double[periods];
        for (int period = 1; period < periods; period++) {
            clockDays[period] =
                    clockDays[period - 1] + forest.period(period - 1).agingDays();
        }
        firstOfProduct = new int[forest.goods().size() + 1];
        List<Double> cutAt = new ArrayList<>();
        List<Integer> products = new ArrayList<>();
        for (int product = 0; product < forest.goods().size(); product++) {
            double last = Double.NEGATIVE_INFINITY;
            for (double day : cutDaysOf(product)) {
                if (day - last > Freshness.SAME_AGE_DAYS) {
                    cutAt.add(day);
                    products.add(product);
                    last = day;
                }
            }
            firstOfProduct[product + 1] = cutAt.size();
        }
        cutAtDays = cutAt.stream().mapToDouble(Double::doubleValue).toArray();
        productOf = products.stream().mapToInt(Integer::intValue).toArray();
        cutLots = new int[forest.goods().size()][periods];
        for (int product = 0; product < cutLots.length; product++) {
            for (int period = 0; period < periods; period++) {
                cutLots[product][period] = find(product, period, 0).orElse(-1);
            }
        }
        yieldShare = new double[cutAtDays.length][periods];
        lostFrom = new int[cutAtDays.length];
        for (int lot = 0; lot < cutAtDays.length; lot++) {
            for (int period = 0; period < periods; period++) {
                Freshness freshness = forest.freshness().get(productOf[lot]);
                yieldShare[lot][period] = freshness.yieldShare(ageDays(lot, period));
                lostFrom[lot] += freshness.isLost(ageDays(lot, period)) ? 0 : 1;
            }
        }
    }

    private Set<Double> cutDaysOf(int product) {
        Set<Double> days = new TreeSet<>();
        if (forest.blocks().stream()
                .flatMap(block -> block.volumes().stream())
                .anyMatch(volume -> volume.product() == product)) {
            Arrays.stream(clockDays).forEach(days::add);
        }
        forest.stocks().stream()
                .filter(stock -> stock.product() == product)
                .forEach(stock -> days.add(clockDays[forest.soFar().now()] - stock.ageDays()));
        forest.purchases().stream()
                .filter(offer -> offer.product() == product)
                .forEach(offer -> days.add(clockDays[offer.period()] - offer.ageDays()));
        return days;
    }

    public int count() {
        return productOf.length;
    }

    public int product(int lot) {
        return productOf[lot];
    }

    public int oldestOf(int product) {
        return firstOfProduct[product];
    }

    /** One past the product's freshest lot. */
    public int endOf(int product) {
        return firstOfProduct[product + 1];
    }

    public double ageDays(int lot, int period) {
        return clockDays[period] > cutAtDays[lot] ? clockDays[period] - cutAtDays[lot] : 0;
    }

    public double yieldShare(int lot, int period) {
        return yieldShare[lot][period];
    }

    /** Whether the lot is too old for anything but a write-off. */
    public boolean isLost(int lot, int period) {
        return period >= lostFrom[lot];
    }

    /** Whether wood that is kept at the end of this period is still usable in the next, or sees the horizon out. */
    public boolean outlasts(int lot, int period) {
        return !isLost(lot, Math.min(period + 1, clockDays.length - 1));
    }

    /** What a m³ left in a mill's yard at the end of the horizon is worth, at its age in the given period. */
    public double closingValuePerM3(int mill, int lot, int period) {
        return forest.mill(mill).closingValuePerM3() * yieldShare(lot, period);
    }

    /** The lot of a product that some block has, when it is cut in this period. */
    public int cutIn(int product, int period) {
        return cutLots[product][period];
    }

    public int of(OpeningStock stock, int period) {
        return find(stock.product(), period, stock.ageDays()).orElseThrow();
    }

    public int of(PurchaseOffer offer) {
        return find(offer.product(), offer.period(), offer.ageDays()).orElseThrow();
    }

    /** The lot that has this age in this period, if the case can hold one. */
    public OptionalInt find(int product, int period, double ageDays) {
        double earliest = clockDays[period] - ageDays - Freshness.SAME_AGE_DAYS;
        int at = Arrays.binarySearch(cutAtDays, oldestOf(product), endOf(product), earliest);
        int lot = at >= 0 ? at : -at - 1;
        return lot < endOf(product) && cutAtDays[lot] <= earliest + 2 * Freshness.SAME_AGE_DAYS
                ? OptionalInt.of(lot)
                : OptionalInt.empty();
    }
}
