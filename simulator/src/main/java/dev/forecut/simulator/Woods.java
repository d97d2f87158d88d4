package dev.forecut.simulator;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.simulator.cutting.Cutter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** What stands on each block in one replay, and what the company knows of that. */
final class Woods {
    private final Conditions conditions;
    private final Cutter cutter;

    /** By block. */
    private final double[] standingM3;

    private final double[] cutM3;
    private List<Target> lastCuts = List.of();

    Woods(Conditions conditions, Cutter cutter) {
        this.conditions = conditions;
        this.cutter = cutter;
        standingM3 = new double[conditions.forest().blocks().size()];
        Arrays.setAll(standingM3, conditions::standingM3);
        cutM3 = new double[standingM3.length];
    }

    List<Target> cut(int period, Consumer<Schedule.Step> steps) {
        lastCuts = cutter.cut(period, conditions, standingM3, steps);
        lastCuts.forEach(cut -> cutM3[cut.block()] += cut.m3());
        return lastCuts;
    }

    /** The cuts just made, and those that following the targets would add. A block is taken to have its expected volume until cutting shows otherwise. */
    List<Target> foresee(int period, Conditions known) {
        Cutter ahead = cutter.copy().orElse(null);
        if (ahead == null) {
            return lastCuts;
        }
        double[] believedM3 = new double[standingM3.length];
        for (int block = 0; block < believedM3.length; block++) {
            boolean ranOut =
                    standingM3[block] <= Tolerance.ZERO_M3 && (cutM3[block] > 0 || cutter.hasFoundEmpty(block));
            believedM3[block] = ranOut ? 0 : Math.max(0, known.standingM3(block) - cutM3[block]);
        }
        List<Target> cuts = new ArrayList<>(lastCuts);
        for (int later = period + 1; later < known.forest().periods().size(); later++) {
            cuts.addAll(ahead.cut(later, known, believedM3, step -> {}));
        }
        return cuts;
    }
}
