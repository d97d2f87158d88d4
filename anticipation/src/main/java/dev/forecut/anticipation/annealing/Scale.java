package dev.forecut.anticipation.annealing;

/**
 * The size of a good plan for a case. The search's temperatures and prices are shares of it, so they suit a case of
 * any size or currency.
 *
 * @param stops about how many stops the plan has: the number of its targets, or of the machine-periods worked if that
 *     is larger
 * @param blocks how many blocks the plan works on
 */
public record Scale(double salesPerM3, double harvestM3, int stops, int blocks) {
    /** What the wood of a mean stop sells for. */
    public double stopSales() {
        return salesPerM3 * harvestM3 / stops;
    }
}
