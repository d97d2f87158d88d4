package dev.forecut.anticipation.annealing;

/**
 * The size of a good plan for a case. The search's temperatures and prices are shares of it, so they suit a case of any size or currency.
 *
 * @param stops about how many it has: its targets or, if they are more, the periods that its machines work in
 * @param blocks how many it works on
 */
public record Scale(double salesPerM3, double harvestM3, int stops, int blocks) {
    /** What the wood of a mean stop sells for. */
    public double stopSales() {
        return salesPerM3 * harvestM3 / stops;
    }
}
