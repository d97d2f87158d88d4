package dev.forecut.workbench.jobs;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.planning.feedback.Quote;
import dev.forecut.scoring.Finding;
import dev.forecut.workbench.drafts.BlockChange;
import dev.forecut.workbench.drafts.Editor;
import dev.forecut.workbench.view.Timetable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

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
     * @param label what the proposal does, phrased like the label of an edit
     * @param newFindings how many rules it breaks that the draft keeps
     * @param mendedFindings how many it keeps that the draft breaks
     * @param timetable null if it is not to be shown before it is taken
     */
    public record Proposal(
            String label,
            String sideEffects,
            boolean isExact,
            double netProfitChange,
            double moveKmChange,
            int newFindings,
            int mendedFindings,
            List<BlockChange> changes,
            @Nullable Timetable timetable,
            @JsonIgnore Editor.Edited edited) {
        static Proposal of(OpenCase open, Quote draft, Editor.Edited edited, Quote quote) {
            return new Proposal(
                    edited.label(),
                    edited.sideEffects(),
                    quote.isExact(),
                    quote.netProfit() - draft.netProfit(),
                    quote.schedule().moveKm(open.forest) - draft.schedule().moveKm(open.forest),
                    findingsOnlyIn(quote, draft),
                    findingsOnlyIn(draft, quote),
                    List.of(),
                    null,
                    edited);
        }

        /**
         * Counts the findings of {@code one} that {@code other} lacks. Findings are matched by rule and block, so one
         * that has only moved to another period or crew does not count.
         */
        private static int findingsOnlyIn(Quote one, Quote other) {
            Function<Finding, List<?>> subject = finding -> List.of(finding.rule(), finding.block());
            List<List<?>> left = one.findings().stream().map(subject).collect(Collectors.toCollection(ArrayList::new));
            other.findings().stream().map(subject).forEach(left::remove);
            return left.size();
        }

        /** Builds the proposal for a search's result, with its full timetable and the blocks that it changes. */
        static Proposal toShow(OpenCase open, Sequence draft, String label, Sequence found) {
            Quote quote = open.price(found).quote();
            Proposal plain = of(open, open.price(draft).quote(), new Editor.Edited(found, label, "", null), quote);
            return new Proposal(
                    label,
                    "",
                    true,
                    plain.netProfitChange,
                    plain.moveKmChange,
                    plain.newFindings,
                    plain.mendedFindings,
                    BlockChange.between(open.forest, draft, found),
                    Timetable.of(open.expected, found, quote, draft),
                    plain.edited);
        }
    }
}
