package dev.forecut.tactical.model;

import dev.forecut.core.model.Target;
import dev.forecut.solver.LinearModel;
import java.util.List;

/** The variable h[i,s,t], in m³. */
public record Cut(int block, int system, int period, int variable) {

    public boolean isOf(Target target) {
        return block == target.block() && system == target.system() && period == target.period();
    }

    /** Lets only the targets' own systems cut on their blocks. */
    public static void banOthers(LinearModel model, List<Cut> cuts, List<Target> targets) {
        cuts.stream().filter(cut -> targets.stream().noneMatch(cut::isOf)).forEach(cut -> model.fix(cut.variable(), 0));
    }
}
