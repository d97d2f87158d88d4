package dev.forecut.workbench;

import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.evaluation.accounts.BlockAccess;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.io.table.Faults;
import dev.forecut.workbench.drafts.Draft;
import dev.forecut.workbench.drafts.Edit;
import dev.forecut.workbench.drafts.Refusal;
import dev.forecut.workbench.jobs.BestPlaces;
import dev.forecut.workbench.jobs.DraftComparison;
import dev.forecut.workbench.jobs.Job;
import dev.forecut.workbench.jobs.Jobs;
import dev.forecut.workbench.jobs.ManyFutures;
import dev.forecut.workbench.jobs.OpenCase;
import dev.forecut.workbench.jobs.Searches;
import java.nio.file.Path;
import java.util.Set;

/** Dispatches the page's commands by name. The workbench's lock is held meanwhile, so long work goes to a job. */
record Commands(Workbench workbench, Desk desk, Jobs jobs, Fields fields) {
    private static final int NO_BLOCK = -1;

    /** Whether a command must name the current revision. Only the commands that end a job need not. */
    static boolean needsRevision(String name) {
        return !name.equals("stop") && !name.equals("dismiss");
    }

    void run(String name) {
        switch (name) {
            case "stop" -> jobs.stop(fields.job());
            case "dismiss" -> jobs.dismiss(fields.job());
            case "places" -> findPlaces();
            case "why" -> askWhy();
            case "improve" -> improve();
            case "futures" ->
                jobs.start(
                        Job.Kind.FUTURES,
                        NO_BLOCK,
                        new ManyFutures(desk.open(), desk.start(), desk.sequence())::replay);
            case "compare" -> compare(namedDraft());
            case "plan" -> workbench.makePlan();
            case "study" -> workbench.study();
            case "save" -> workbench.save();
            case "rename" -> desk.drafts.rename(namedDraft(), fields.text("name"));
            case "remove" -> desk.drafts.remove(namedDraft());
            default -> change(name);
        }
    }

    /** Runs a command that changes the sequence shown. */
    private void change(String name) {
        if (jobs.isRunning(Job.Kind.IMPROVE)) {
            throw new Refusal("Forecut is searching from this draft as it is. Wait for that, or stop it first.");
        }
        switch (name) {
            case "undo" -> desk.step(-1);
            case "redo" -> desk.step(1);
            case "take" -> desk.take(jobs.proposal(fields.job(), fields.text("label")));
            case "choose" -> desk.choose(namedDraft());
            case "copy" -> desk.copy(fields.text("name"));
            case "begin" ->
                begin(workbench
                        .storedPlan(fields.text("folder"))
                        .orElseThrow(() -> new Refusal("That plan is no longer there.")));
            default -> desk.take(desk.open().editor(desk.sequence()).apply(edit(name)));
        }
    }

    private Edit edit(String name) {
        return switch (name) {
            case "move" -> new Edit.Move(fields.stay(), fields.spot());
            case "bring-in" -> new Edit.BringIn(fields.block(), fields.spot());
            case "take-out" -> new Edit.TakeOut(fields.stay());
            case "split" -> new Edit.Split(fields.stay(), fields.number("m3"));
            case "resize" ->
                new Edit.Resize(
                        fields.stay(), fields.number("m3"), fields.has("period") ? fields.period() : Stay.UNSTATED);
            case "lock" -> new Edit.Lock(fields.stay(), fields.flag("isLocked"));
            case "close-gaps" -> new Edit.CloseGaps(fields.stay());
            default -> throw new Workbench.BadCommand("There is no such command.");
        };
    }

    private Draft namedDraft() {
        return desk.drafts.withId(fields.whole("draft"));
    }

    private void begin(Office.StoredPlan plan) {
        desk.begin(
                plan.name(),
                "the plan in " + plan.folder(),
                workbench.office().sequenceIn(Path.of(plan.folder()), desk.open().forest));
    }

    private void findPlaces() {
        Edit.At stay = fields.has("stay") ? fields.stay() : null;
        int block = stay == null
                ? fields.block()
                : desk.open().editor(desk.sequence()).unlocked(stay).block();
        jobs.start(Job.Kind.PLACES, block, new BestPlaces(desk.open(), desk.sequence(), block, stay)::find);
    }

    private void askWhy() {
        Searches searches = workbench.searches();
        OpenCase open = desk.open();
        Sequence draft = desk.sequence();
        BlockQuestion question = new BlockQuestion(
                fields.block(),
                fields.has("machine") ? fields.machine() : BlockAccess.ANY,
                fields.has("period") ? fields.period() : BlockAccess.ANY,
                fields.flag("isWithout"));
        String label = question.isWithout()
                ? "Leave " + question.subject(open.forest) + " standing"
                : "Cut " + question.subject(open.forest);
        jobs.start(Job.Kind.WHY, question.block(), job -> {
            job.report("Searching for the most similar plan", Double.NaN);
            Office.Reply reply = workbench
                    .office()
                    .ask(open.forest, open.price(draft).quote().schedule(), question);
            return searches.nearest(draft, label, reply.sentences(), reply.nearest());
        });
    }

    private void improve() {
        Searches searches = workbench.searches();
        Sequence draft = desk.sequence();
        Set<Integer> only = fields.machines();
        jobs.start(Job.Kind.IMPROVE, NO_BLOCK, job -> searches.improve(job, draft, only));
    }

    private void compare(Draft other) {
        Sequence theirs = desk.drafts.sequence(other.file(), desk.open().forest, new Faults());
        jobs.start(
                Job.Kind.COMPARE,
                NO_BLOCK,
                new DraftComparison(desk.open(), desk.draft().name(), desk.sequence(), other.name(), theirs)::compare);
    }
}
