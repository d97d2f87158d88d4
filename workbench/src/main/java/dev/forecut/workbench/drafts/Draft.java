package dev.forecut.workbench.drafts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A plan that the planner is editing, with its undo history. Each version of its sequence is stored in a numbered
 * file.
 *
 * @param origin where its first sequence came from, as a phrase
 * @param startFile the file of that first sequence, which is kept however long the history grows
 * @param steps what can be undone and redone, the oldest first
 * @param at the index in {@code steps} of the draft's current sequence
 */
public record Draft(int id, String name, String origin, int startFile, List<Step> steps, int at, Saved saved) {
    /** How many edits can be undone. */
    static final int MOST_UNDONE = 200;

    /** A sequence, and the edit that made it. */
    public record Step(int file, String label) {}

    /**
     * What its plan folder was last written from.
     *
     * @param caseStamp tells whether the case has changed since
     * @param folder the name of the plan folder
     */
    public record Saved(int file, int caseStamp, String folder) {
        static final Saved NEVER = new Saved(0, 0, "");
    }

    public int file() {
        return steps.get(at).file();
    }

    /** Whether the planner has done anything with it. */
    public boolean isWorkedOn() {
        return steps.size() > 1 || file() != startFile || !saved.equals(Saved.NEVER);
    }

    /** The edit that would be undone, or empty. */
    public String undoLabel() {
        return at > 0 ? steps.get(at).label() : "";
    }

    public String redoLabel() {
        return at + 1 < steps.size() ? steps.get(at + 1).label() : "";
    }

    Draft after(Step step) {
        List<Step> kept = new ArrayList<>(steps.subList(Math.max(0, at + 1 - MOST_UNDONE), at + 1));
        kept.add(step);
        return new Draft(id, name, origin, startFile, List.copyOf(kept), kept.size() - 1, saved);
    }

    Draft at(int place) {
        return new Draft(id, name, origin, startFile, steps, place, saved);
    }

    Draft named(String other) {
        return new Draft(id, other, origin, startFile, steps, at, saved);
    }

    Draft with(Saved latest) {
        return new Draft(id, name, origin, startFile, steps, at, latest);
    }

    Stream<Integer> files() {
        return Stream.concat(Stream.of(startFile), steps.stream().map(Step::file));
    }
}
