package dev.forecut.simulator.cutting;

import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.scenario.Conditions;
import java.util.BitSet;

/** Where the machines are in one year, and what they have done and found so far. */
final class Fleet {
    /** By machine: the block that it is on. */
    final int[] place;

    final BitSet hasMoved;
    final BitSet foundEmpty;
    final CutQuotas quotas;

    /** By quota. */
    final double[] usedM3;

    double idleHours;

    Fleet(Conditions expected) {
        place = expected.start().machineBlocks().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        hasMoved = new BitSet();
        foundEmpty = new BitSet();
        quotas = new CutQuotas(expected);
        usedM3 = new double[quotas.all().size()];
    }

    Fleet(Fleet other) {
        place = other.place.clone();
        hasMoved = (BitSet) other.hasMoved.clone();
        foundEmpty = (BitSet) other.foundEmpty.clone();
        quotas = other.quotas;
        usedM3 = other.usedM3.clone();
        idleHours = other.idleHours;
    }
}
