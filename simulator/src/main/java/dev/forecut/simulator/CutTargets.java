package dev.forecut.simulator;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.Target;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Rule 1. Cut each target as far as standing volume and hours allow; when hours are short, all of a system's targets give
 * way alike. Then catch up on the backlog, oldest first, with spare hours, the reserve included, on open blocks.
 */
final class CutTargets implements Rule {
    @Override
    public void apply(Replay replay, int period) {
        BitSet visited = new BitSet();
        double[] spareHours = new double[replay.forest.systems().size()];
        List<Replay.Arrear> arrears = new ArrayList<>();
        for (int system = 0; system < spareHours.length; system++) {
            spareHours[system] = cutTargets(replay, system, period, visited, arrears);
        }
        for (Replay.Arrear arrear : replay.backlog) {
            Target target = arrear.target;
            double m3 = Math.min(
                    Math.min(arrear.m3, replay.standingM3[target.block()]),
                    spareHours[target.system()] * m3PerHour(replay, target));
            if (m3 > DUST && replay.orders.in(period).isOpen[target.block()]) {
                cut(replay, target, period, m3, visited);
                arrear.m3 -= m3;
                spareHours[target.system()] -= m3 / m3PerHour(replay, target);
            }
        }
        replay.backlog.addAll(arrears);
        replay.backlog.removeIf(arrear -> arrear.m3 <= DUST || replay.standingM3[arrear.target.block()] <= DUST);
    }

    /** Gives the standard hours that are left over. */
    private static double cutTargets(
            Replay replay, int system, int period, BitSet visited, List<Replay.Arrear> arrears) {
        Target[] targets = replay.orders.in(period).targets;
        double neededHours = 0;
        for (Target target : targets) {
            neededHours += target.system() == system ? reachableM3(replay, target) / m3PerHour(replay, target) : 0;
        }
        double hours = replay.workingHours(system, period);
        double share = neededHours > hours ? hours / neededHours : 1;
        for (Target target : targets) {
            if (target.system() == system) {
                double m3 = share * reachableM3(replay, target);
                if (m3 > 0) {
                    cut(replay, target, period, m3, visited);
                }
                arrears.add(new Replay.Arrear(target, target.m3() - m3));
            }
        }
        return Math.max(0, hours - neededHours);
    }

    private static void cut(Replay replay, Target target, int period, double m3, BitSet visited) {
        Block block = replay.forest.block(target.block());
        replay.standingM3[target.block()] -= m3;
        replay.ledger.cutting += m3 * replay.conditions.cutCostPerM3(target.block(), target.system(), period);
        replay.ledger.visits += visited.get(target.block()) ? 0 : block.visitCost();
        visited.set(target.block());
        replay.stocked.set(target.block());
        for (Block.Volume volume : block.volumes()) {
            double productM3 = m3 * block.shareOf(volume);
            replay.roadsides[target.block()].add(replay.lots.cutIn(volume.product(), period), productM3);
            replay.ledger.cutM3[volume.product()] += productM3;
        }
    }

    private static double reachableM3(Replay replay, Target target) {
        return Math.min(target.m3(), replay.standingM3[target.block()]);
    }

    private static double m3PerHour(Replay replay, Target target) {
        return replay.forest.block(target.block()).harvestingBy(target.system()).m3PerHour();
    }
}
