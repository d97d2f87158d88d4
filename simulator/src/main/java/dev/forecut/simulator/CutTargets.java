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
            spareHours[system] = replay.orders.cutting.cut(
                    period, system, replay.workingHours(system, period), replay.targetM3, replay.standingM3);
            for (int index : replay.orders.cutting.of(period, system)) {
                Target target = replay.orders.targets.get(index);
                if (replay.targetM3[index] > 0) {
                    pile(replay, target, period, replay.targetM3[index], visited);
                }
                arrears.add(new Replay.Arrear(target, target.m3() - replay.targetM3[index]));
            }
        }
        for (Replay.Arrear arrear : replay.backlog) {
            Target target = arrear.target;
            double m3 = Math.min(
                    Math.min(arrear.m3, replay.standingM3[target.block()]),
                    spareHours[target.system()] * replay.forest.m3PerHour(target));
            if (m3 > DUST && replay.orders.in(period).isOpen[target.block()]) {
                replay.standingM3[target.block()] -= m3;
                pile(replay, target, period, m3, visited);
                arrear.m3 -= m3;
                spareHours[target.system()] -= m3 / replay.forest.m3PerHour(target);
            }
        }
        replay.backlog.addAll(arrears);
        replay.backlog.removeIf(arrear -> arrear.m3 <= DUST || replay.standingM3[arrear.target.block()] <= DUST);
    }

    /** Pays for wood that has been cut, and puts it at the roadside. */
    private static void pile(Replay replay, Target target, int period, double m3, BitSet visited) {
        Block block = replay.forest.block(target.block());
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
}
