package dev.forecut.workbench.jobs;

import dev.forecut.workbench.view.Timetable;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.planning.feedback.Quote;
import org.jspecify.annotations.Nullable;
import java.util.List;
import dev.forecut.workbench.drafts.Editor;
import dev.forecut.workbench.drafts.BlockChange;
import com.fasterxml.jackson.annotation.JsonIgnore;
/** What a job has found so far. */
public record Answer(List<String> sentences, List<Table> tables, List<Proposal> proposals) {
    public static Answer of(List<String> sentences) {
        return new Answer(sentences, List.of(), List.of());
    }

    /** Rows of text, each with its name first. */
    public record Table(List<String> header, List<List<String>> rows) {}

    /**
     * A sequence that the planner may take in place of the draft's.
     *
     * @param label as that of an edit
     * @param moreFindings than the draft has, or fewer if it is negative
     * @param timetable null if it is not to be shown before it is taken
     */
    public record Proposal(
            String label,
            String sideEffects,
            boolean isExact,
            double netProfitChange,
            double moveKmChange,
            int moreFindings,
            List<BlockChange> changes,
            @Nullable Timetable timetable,
            @JsonIgnore Editor.Edited edited) {
        static Proposal of(OpenCase open, Quote draft, Editor.Edited edited, Quote quote) {
            return new Proposal(edited.label(), edited.sideEffects(), quote.isExact(), quote.netProfit() - draft.netProfit(),
                    quote.schedule().moveKm(open.forest) - draft.schedule().moveKm(open.forest), quote.findings().size() - draft.findings().size(), List.of(), null, edited);
        }

        /** For a sequence that a search has made. It is shown whole, with the blocks that it changes. */
        static Proposal toShow(OpenCase open, Sequence draft, String label, Sequence found) {
            Quote quote = open.price(found).quote();
            Proposal plain = of(open, open.price(draft).quote(), new Editor.Edited(found, label, "", null), quote);
            return new Proposal(label, "", true, plain.netProfitChange, plain.moveKmChange, plain.moreFindings,
                    BlockChange.between(open.forest, draft, found), Timetable.of(open.expected, found, quote, draft), plain.edited);
        }
    }
}
