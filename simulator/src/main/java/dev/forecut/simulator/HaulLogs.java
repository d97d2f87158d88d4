package dev.forecut.simulator;

import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Rule 2. Haul as planned as far as wood and trucks allow, and for a missing lot take the oldest other one. When wood or
 * trucks are short, the hauls concerned give way alike. With spare trucks, send what lies at a roadside beyond the plan to
 * the mills that the plan sends that block's product to, in the plan's proportions.
 */
final class HaulLogs implements Rule {
    private record Surplus(int block, int product, double m3) {}

    @Override
    public void apply(Replay replay, int period) {
        double trucksM3 = replay.conditions.haulCapacityM3(period);
        Trucks trucks = new Trucks(replay, period);
        trucks.haulSurplus(trucksM3 - trucks.haulPlanned(trucksM3));
    }

    private record Trucks(Replay replay, int period) {
        /** Gives the volume hauled. */
        double haulPlanned(double trucksM3) {
            Orders.InPeriod plan = replay.orders.in(period);
            double[] dueM3 = new double[plan.hauls.length];
            double totalM3 = 0;
            for (int index = 0; index < dueM3.length; index++) {
                Plan.Haul haul = plan.hauls[index];
                int product = replay.lots.product(haul.lot());
                dueM3[index] = haul.m3()
                        * share(
                                replay.roadsides[haul.block()].usableM3(product, period),
                                plan.hauledM3[haul.block()][product]);
                totalM3 += dueM3[index];
            }
            double truckShare = share(trucksM3, totalM3);
            for (int index = 0; index < dueM3.length; index++) {
                Plan.Haul haul = plan.hauls[index];
                dueM3[index] *= truckShare;
                if (!replay.lots.isLost(haul.lot(), period)) {
                    dueM3[index] -= haul(haul.block(), haul.mill(), haul.lot(), dueM3[index]);
                }
            }
            for (int index = 0; index < dueM3.length; index++) {
                Plan.Haul haul = plan.hauls[index];
                haulOldest(haul.block(), haul.mill(), replay.lots.product(haul.lot()), dueM3[index]);
            }
            return totalM3 * truckShare;
        }

        void haulSurplus(double trucksM3) {
            List<Surplus> surpluses = new ArrayList<>();
            double totalM3 = 0;
            for (int block = replay.stocked.nextSetBit(0);
                    block >= 0 && trucksM3 > Tolerance.ZERO_M3;
                    block = replay.stocked.nextSetBit(block + 1)) {
                totalM3 += findSurpluses(block, surpluses);
            }
            double truckShare = share(trucksM3, totalM3);
            for (Surplus surplus : surpluses) {
                double[] shares = Objects.requireNonNull(replay.orders.routeShares[surplus.block()][surplus.product()]);
                for (int mill = 0; mill < shares.length; mill++) {
                    haulOldest(surplus.block(), mill, surplus.product(), surplus.m3() * truckShare * shares[mill]);
                }
            }
        }

        private double findSurpluses(int block, List<Surplus> surpluses) {
            Orders.InPeriod plan = replay.orders.in(period);
            Stock roadside = replay.roadsides[block];
            double totalM3 = 0;
            int lastProduct = -1;
            for (int place = 0; place < roadside.size() && plan.isOpen[block]; place++) {
                int product = replay.lots.product(roadside.lotAt(place));
                double m3 = product == lastProduct
                        ? 0
                        : roadside.usableM3(product, period) - plan.roadsideLeftM3[block][product];
                if (m3 > Tolerance.ZERO_M3 && replay.orders.routeShares[block][product] != null) {
                    surpluses.add(new Surplus(block, product, m3));
                    totalM3 += m3;
                }
                lastProduct = product;
            }
            return totalM3;
        }

        private void haulOldest(int block, int mill, int product, double m3) {
            double dueM3 = m3;
            while (dueM3 > Tolerance.ZERO_M3) {
                int lot = replay.roadsides[block].oldest(product, period, null);
                if (lot < 0) {
                    return;
                }
                dueM3 -= haul(block, mill, lot, dueM3);
            }
        }

        private double haul(int block, int mill, int lot, double wantedM3) {
            return replay.haul(
                    new Plan.Haul(block, mill, period, lot, wantedM3),
                    replay.orders.haulCostPerM3[block][replay.lots.product(lot)][mill]);
        }
    }

    /** The share of a need that can be met. */
    private static double share(double availableM3, double neededM3) {
        return neededM3 > availableM3 && neededM3 > 0 ? Math.max(0, availableM3) / neededM3 : 1;
    }
}
