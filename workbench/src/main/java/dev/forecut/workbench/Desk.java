package dev.forecut.workbench;

import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.io.table.Fault;
import dev.forecut.io.table.Faults;
import dev.forecut.workbench.drafts.Draft;
import dev.forecut.workbench.drafts.Drafts;
import dev.forecut.workbench.drafts.Edit;
import dev.forecut.workbench.drafts.Editor;
import dev.forecut.workbench.drafts.Refusal;
import dev.forecut.workbench.jobs.Jobs;
import dev.forecut.workbench.jobs.OpenCase;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds the editing state: the case as it was last read, and the open draft. Each change is stored on disk before it
 * is shown, and gets a new revision number. Only one thread may use a desk at a time.
 */
final class Desk {
    /**
     * The message that tells the planner what happened last.
     *
     * @param details the faults of the draft's stays that do not fit the case, and are left out
     * @param focus the stay that it was about, or null
     */
    record Notice(String text, List<String> details, Edit.@Nullable At focus) {}

    final Drafts drafts;
    private final Pricing pricing;
    private final Jobs jobs;
    private OpenCase open;
    private @Nullable Sequence start;
    private @Nullable Sequence sequence;
    private Notice notice = new Notice("", List.of(), null);
    private long revision;

    Desk(OpenCase open, Drafts drafts, Pricing pricing, Jobs jobs) {
        this.open = open;
        this.drafts = drafts;
        this.pricing = pricing;
        this.jobs = jobs;
    }

    OpenCase open() {
        return open;
    }

    long revision() {
        return revision;
    }

    Notice notice() {
        return notice;
    }

    Draft draft() {
        return drafts.current().orElseThrow(Desk::noPlan);
    }

    Sequence sequence() {
        return Optional.ofNullable(sequence).orElseThrow(Desk::noPlan);
    }

    Sequence start() {
        return Optional.ofNullable(start).orElseThrow(Desk::noPlan);
    }

    private static Refusal noPlan() {
        return new Refusal("There is no plan yet.");
    }

    /**
     * Switches to a changed case and keeps the draft. Rows that no longer fit the case are hidden, and are listed in
     * the notice.
     */
    void useCase(OpenCase changed) {
        open = changed;
        if (drafts.current().isPresent()) {
            load("The case has changed on disk, and was read again.");
        }
    }

    /** Opens an existing draft that began from this sequence, or else creates one. */
    void takeUp(String name, String origin, Sequence given) {
        Optional<Draft> earlier = drafts.begunFrom(open.forest, dated(given));
        if (earlier.isPresent()) {
            choose(earlier.get());
        } else {
            begin(name, origin, given);
        }
    }

    void begin(String name, String origin, Sequence given) {
        drafts.begin(name, origin, open.forest, dated(given));
        load("This draft starts from " + origin + ". Drag a stay, or select one.");
    }

    /**
     * Fills in any missing periods. Every stay must state them, so that an edit leaves the other stays where they are.
     */
    private Sequence dated(Sequence given) {
        boolean isDated = given.rows().stream()
                .allMatch(row ->
                        row.stay().fromPeriod() != Stay.UNSTATED && row.stay().toPeriod() != Stay.UNSTATED);
        return isDated ? given : open.planner.estimate(given, null).sequence();
    }

    void choose(Draft draft) {
        drafts.choose(draft);
        load("This is the draft " + draft.name()
                + (draft.undoLabel().isEmpty() ? "." : ". Its last edit was: " + draft.undoLabel() + "."));
    }

    void copy(String name) {
        drafts.copy(draft(), name);
        load("This is the new draft " + draft().name() + ".");
    }

    void take(Editor.Edited edited) {
        Sequence stored = Drafts.asStored(edited.sequence());
        if (stored.equals(sequence)) {
            throw new Refusal("That would change nothing.");
        }
        drafts.edit(draft(), edited.label(), open.forest, stored);
        show(
                start(),
                stored,
                new Notice((edited.label() + ". " + edited.sideEffects()).strip(), List.of(), edited.focus()));
    }

    /** Takes -1 to undo, and 1 to redo. */
    void step(int by) {
        String text = by < 0 ? "Undone: " + draft().undoLabel() : "Done again: " + draft().redoLabel();
        drafts.step(draft(), by);
        load(text + ".");
    }

    private void load(String text) {
        Draft draft = draft();
        Faults faults = new Faults();
        Sequence read = drafts.sequence(draft.file(), open.forest, faults);
        List<String> misfits = faults.errors().stream().map(Fault::toString).toList();
        show(
                draft.file() == draft.startFile()
                        ? read
                        : drafts.sequence(draft.startFile(), open.forest, new Faults()),
                read,
                new Notice(text, misfits, null));
    }

    private void show(Sequence first, Sequence shown, Notice said) {
        start = first;
        sequence = shown;
        notice = said;
        revision++;
        jobs.dismissOutdated();
        pricing.show(open, first, shown);
    }
}
