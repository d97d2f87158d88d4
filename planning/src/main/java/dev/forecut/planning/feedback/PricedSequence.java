package dev.forecut.planning.feedback;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tours;
import dev.forecut.scoring.Written;
import java.io.Serializable;
import java.util.List;

/** A sequence that has been laid out, together with the resulting plan and its best flows. */
public record PricedSequence(Written written, WorkablePlan workable) implements Serializable {
    /** Derives the sequence and its findings from a plan that feedback made for the expected scenario. */
    public static PricedSequence of(Conditions expected, WorkablePlan workable) {
        Operations operations = new Operations(expected.withoutPrevious());
        Schedule schedule = workable.anticipation().schedule();
        List<Finding> findings =
                SequencePricer.findings(Scorer.of(operations, Tours.of(operations, schedule)), workable.plan());
        return new PricedSequence(new Written(Sequence.of(operations, schedule), findings), workable);
    }
}
