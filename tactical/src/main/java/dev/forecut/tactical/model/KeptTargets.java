package dev.forecut.tactical.model;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.rules.ChangeCosts;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Charges a model for cutting less of a previous plan's targets, or more of a frozen one, as {@link ChangeCosts} does. */
final class KeptTargets {
    private final LinearModel model;
    private final ChangeCosts changes;

    private final Map<CutKey, Integer> rows = new HashMap<>();

    KeptTargets(LinearModel model, ChangeCosts changes) {
        this.model = model;
        this.changes = changes;
    }

    void hold(List<Cut> cuts) {
        Map<CutKey, Integer> variables = new HashMap<>();
        cuts.forEach(cut -> variables.put(new CutKey(cut.block(), cut.period(), cut.system()), cut.variable()));
        for (ChangeCosts.Kept kept : changes.kept()) {
            CutKey place = kept.least().key();
            Sum m3 = Sum.of(model.continuous("below", LinearModel.INFINITY, -kept.belowPerM3()))
                    .minus(model.continuous("above", LinearModel.INFINITY, -kept.abovePerM3()));
            Optional.ofNullable(variables.get(place)).ifPresent(m3::plus);
            rows.put(place, model.equal("kept", m3, kept.least().m3()));
        }
    }

    Sum addUseOfCut(Sum use, Opening opening, int system) {
        Integer row = rows.isEmpty() ? null : rows.get(new CutKey(opening.block(), opening.period(), system));
        return row == null ? use : use.plus(row);
    }
}
