package dev.forecut.workbench;

import dev.forecut.workbench.jobs.Job;
import dev.forecut.workbench.view.Sheet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The state sent to the page: everything that it shows except the case itself.
 *
 * @param version counts every change, so that the page can wait for the next
 * @param revision counts the changes of the sequence that is shown. An edit must name the one that it was made on.
 * @param changedBy the browser tab that made the latest revision, or empty
 * @param faults the faults of the case on disk. While there are any, the last valid case stays in use.
 * @param sheet null if the page already has it, or there is no plan yet
 * @param files the names of the files that can be downloaded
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
     * @param isSaved whether that folder is up to date with the draft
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
