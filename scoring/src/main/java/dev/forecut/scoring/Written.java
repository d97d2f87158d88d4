package dev.forecut.scoring;

import dev.forecut.core.sequence.Sequence;
import java.io.Serializable;
import java.util.List;

/**
 * A plan of the crews as a planner reads it.
 *
 * @param sequence its rows, with the periods in which they begin and end
 * @param findings each rule that it breaks, and all work that it leaves undone
 */
public record Written(Sequence sequence, List<Finding> findings) implements Serializable {
    public Written {
        findings = List.copyOf(findings);
    }
}
