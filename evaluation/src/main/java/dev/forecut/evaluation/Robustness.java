package dev.forecut.evaluation;

import dev.forecut.core.schedule.Verdict;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/** The verdict on a plan's targets in each scenario that its machines were sequenced in again. */
public record Robustness(List<Verdict> verdicts, boolean cutShortByClock) implements Serializable {
    public static Robustness join(List<Robustness> parts) {
        return new Robustness(
                parts.stream().flatMap(part -> part.verdicts.stream()).toList(),
                parts.stream().anyMatch(Robustness::cutShortByClock));
    }

    double shareOf(Verdict verdict) {
        return Collections.frequency(verdicts, verdict) / (double) verdicts.size();
    }
}
