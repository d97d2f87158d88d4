package dev.forecut.workbench;

import dev.forecut.workbench.jobs.Job;
import dev.forecut.workbench.view.Sheet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows, but the case.
 *
 * @param version counts every change, so that the page can wait for the next
 * @param revision counts the changes of the sequence that is shown. An edit must name the one that it was made on.
 * @param changedBy the tab that made the last of those, or empty
 * @param faults of the case on disk. While it has any, the case is used as it was last read.
 * @param sheet null if the page already has it, or there is no plan yet
 * @param files those that can be fetched
 */
public record PageState(
        long version,
        long revision,
        String changedBy,
        long caseId,
        List<String> faults,
        Desk.Notice notice,
        List<DraftLine> drafts,
        List<Office.StoredPlan> plans,
        Map<String, Job.State> jobs,
        @Nullable Sheet sheet,
        List<String> files) {
    /**
     * One draft. The labels are empty if there is nothing to undo or redo.
     *
     * @param savedIn its plan folder, or empty
     * @param isSaved whether that holds the draft as it now is
     */
    record DraftLine(
            int id,
            String name,
            String origin,
            boolean isOpen,
            String undoLabel,
            String redoLabel,
            String savedIn,
            boolean isSaved) {}
}
