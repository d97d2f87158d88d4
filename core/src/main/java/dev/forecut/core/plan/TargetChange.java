package dev.forecut.core.plan;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.Target;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A target that two plans differ on. A plan without it has 0. */
public record TargetChange(int block, int period, int system, double beforeM3, double afterM3) implements Serializable {
    /** Volumes this close are the same. */
    public static final double SAME_M3 = 0.01;

    /** By period, block and system. */
    public static List<TargetChange> between(List<Target> before, List<Target> after) {
        Map<CutKey, double[]> volumes = new TreeMap<>(CutKey.ORDER);
        before.forEach(target -> volumes.computeIfAbsent(target.key(), key -> new double[2])[0] += target.m3());
        after.forEach(target -> volumes.computeIfAbsent(target.key(), key -> new double[2])[1] += target.m3());
        return volumes.entrySet().stream()
                .filter(each -> Math.abs(each.getValue()[0] - each.getValue()[1]) > SAME_M3)
                .map(each -> new TargetChange(
                        each.getKey().block(),
                        each.getKey().period(),
                        each.getKey().system(),
                        each.getValue()[0],
                        each.getValue()[1]))
                .toList();
    }
}
