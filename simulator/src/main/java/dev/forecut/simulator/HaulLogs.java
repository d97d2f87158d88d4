package dev.forecut.simulator;

import dev.forecut.core.plan.Plan;
import java.util.List;

/**
 * Rule 2. Haul as planned as far as wood and trucks allow, and for a missing lot take the oldest other one. When wood or
 * trucks are short, the hauls concerned give way alike. With spare trucks, send what lies at a roadside beyond the plan to
 * the mills that the plan sends that block's product to, in the plan's proportions.
 */
final class HaulLogs implements Rule {
    @Override
    public void apply(Replay replay, int period) {
        double trucksM3 = replay.conditions.haulCapacityM3(period);
        haulSurplus(replay, period, trucksM3 - haulPlanned(replay, period, trucksM3));
    }

    /** Gives the volume hauled. */
    private static double haulPlanned(Replay replay, int period, double trucksM3) {
        List<Plan.Haul> hauls = replay.orders.in(period).hauls;
        double[] dueM3 = new double[hauls.size()];
        double totalM3 = 0;
        for (int index = 0; index < dueM3.length; index++) {
            Plan.Haul haul = hauls.get(index);
            double plannedM3 = replay.orders.in(period).hauledM3[haul.block()][replay.lots.product(haul.lot())];
            dueM3[index] = haul.m3()
                    * share(replay.roadside(haul.block()).usableM3(replay.lots.product(haul.lot()), period), plannedM3);
            totalM3 += dueM3[index];
        }
        double truckShare = share(trucksM3, totalM3);
        for (int index = 0; index < dueM3.length; index++) {
            Plan.Haul haul = hauls.get(index);
            dueM3[index] *= truckShare;
            if (!replay.lots.isLost(haul.lot(), period)) {
                dueM3[index] -= haul(replay, haul.block(), haul.mill(), period, haul.lot(), dueM3[index]);
            }
        }
        for (int index = 0; index < dueM3.length; index++) {
            Plan.Haul haul = hauls.get(index);
            haulOldest(replay, haul.block(), haul.mill(), period, replay.lots.product(haul.lot()), dueM3[index]);
        }
        return totalM3 * truckShare;
    }

    private static void haulSurplus(Replay replay, int period, double trucksM3) {
        List<Orders.Outlet> outlets = replay.orders.outlets;
        double[] surplusM3 = new double[outlets.size()];
        double totalM3 = 0;
        for (int index = 0; index < surplusM3.length; index++) {
            Orders.Outlet outlet = outlets.get(index);
            double m3 = replay.roadside(outlet.block()).usableM3(outlet.product(), period)
                    - replay.orders.in(period).roadsideLeftM3[outlet.block()][outlet.product()];
            surplusM3[index] = m3 > DUST && replay.forest.block(outlet.block()).isOpen(period) ? m3 : 0;
            totalM3 += surplusM3[index];
        }
        double truckShare = share(trucksM3, totalM3);
        for (int index = 0; index < surplusM3.length; index++) {
            if (surplusM3[index] > 0) {
                Orders.Outlet outlet = outlets.get(index);
                for (Orders.Route route : outlet.routes()) {
                    haulOldest(
                            replay,
                            outlet.block(),
                            route.mill(),
                            period,
                            outlet.product(),
                            surplusM3[index] * truckShare * route.share());
                }
            }
        }
    }

    private static void haulOldest(Replay replay, int block, int mill, int period, int product, double m3) {
        double dueM3 = m3;
        while (dueM3 > DUST) {
            int lot = replay.roadside(block).oldest(product, period, any -> true);
            if (lot < 0) {
                return;
            }
            dueM3 -= haul(replay, block, mill, period, lot, dueM3);
        }
    }

    private static double haul(Replay replay, int block, int mill, int period, int lot, double wantedM3) {
        double m3 = replay.roadside(block).take(lot, wantedM3);
        replay.yard(mill).add(lot, m3);
        replay.ledger.hauling += m3 > 0 ? m3 * replay.conditions.haulCostPerM3(block, mill, period) : 0;
        return m3;
    }

    /** The share of a need that can be met. */
    private static double share(double availableM3, double neededM3) {
        return neededM3 > availableM3 && neededM3 > 0 ? Math.max(0, availableM3) / neededM3 : 1;
    }
}
