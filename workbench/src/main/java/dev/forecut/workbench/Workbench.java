package dev.forecut.workbench;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.workbench.drafts.Draft;
import dev.forecut.workbench.drafts.Drafts;
import dev.forecut.workbench.jobs.Answer;
import dev.forecut.workbench.jobs.Job;
import dev.forecut.workbench.jobs.Jobs;
import dev.forecut.workbench.jobs.OpenCase;
import dev.forecut.workbench.jobs.Searches;
import dev.forecut.workbench.view.CaseData;
import dev.forecut.workbench.view.Sheet;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The server's state for one planner's work on one case. All browser tabs and jobs change it through this class, whose
 * lock lets them in one at a time.
 */
public final class Workbench implements AutoCloseable {
    private static final String DRAFTS = "drafts";
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(15);

    /** A search does not announce its progress, so the page asks this often while a job runs. */
    private static final Duration WAIT_FOR_PROGRESS = Duration.ofMillis(500);

    /**
     * The workbench's configuration.
     *
     * @param home the folder for the drafts, and for what is saved and studied
     * @param limits gives a case's limits for a tactical solve, and the number of threads for a search
     */
    public record Setup(
            Office office,
            Path home,
            Solver solver,
            Function<ForestCase, Limits> limits,
            Function<ForestCase, SearchEffort> effort) {}

    /** Thrown for a malformed command, which the page itself would never send. */
    public static final class BadCommand extends RuntimeException {
        private static final long serialVersionUID = 1;

        BadCommand(String fault) {
            super(fault);
        }
    }

    /** Thrown for a command that was made on a revision other than the current one. */
    public static final class Outdated extends RuntimeException {
        private static final long serialVersionUID = 1;

        Outdated() {
            super(
                    "That was not done, because the plan changed after you began, perhaps in another tab. This is the plan as it now is.");
        }
    }

    private final Setup setup;
    private final Office office;
    private final Handouts handouts;
    private final Signal signal = new Signal();
    private final Jobs jobs;
    private final Pricing pricing;
    private final Desk desk;
    private final List<Path> givenResults = new ArrayList<>();
    private final CaseWatcher watcher;
    private List<Office.StoredPlan> plans = List.of();
    private List<String> faults = List.of();
    private String changedBy = "";
    private long caseId = 1;

    /** A hash of the files that the current case was read from, and of its start date. */
    private int caseStamp;

    /**
     * Shows the given plan or study. Without one it goes on with the planner's draft, or else shows the case's newest
     * plan, or else makes one.
     *
     * @throws BadInputException if the case, the given plan or the drafts have faults
     */
    public Workbench(Setup setup, @Nullable Path given) {
        this.setup = setup;
        office = setup.office;
        handouts = new Handouts(setup.home);
        jobs = new Jobs(office::explain, signal::raise);
        pricing = new Pricing(office::explain, signal::raise);
        String stamp = office.caseStamp();
        watcher = new CaseWatcher(office, stamp, this::useCase, this::useFaults);
        ForestCase forest = office.readCase();
        caseStamp = stampOf(forest, stamp);
        desk = new Desk(opened(forest), new Drafts(setup.home.resolve(DRAFTS)), pricing, jobs);
        if (given != null) {
            givenResults.add(given);
            takeUp(given);
        } else if (desk.drafts.all().stream().anyMatch(Draft::isWorkedOn) || !takeUpNewest()) {
            desk.drafts.current().ifPresentOrElse(desk::choose, this::makePlan);
        }
        listPlans();
        watcher.start();
    }

    /** Includes the start date, since it may come from the command line and decides whether calendars are saved. */
    private static int stampOf(ForestCase forest, String ofFiles) {
        return (ofFiles + forest.calendar().start().map(LocalDate::toString).orElse("")).hashCode();
    }

    private OpenCase opened(ForestCase forest) {
        return new OpenCase(forest, setup.solver, setup.limits.apply(forest));
    }

    /** The draft takes the name of a study's recommended plan, or else that of the folder. */
    private void takeUp(Path result) {
        Sequence sequence = office.sequenceIn(result, desk.open().forest);
        String name = office.plansIn(result).stream()
                .filter(Office.StoredPlan::isRecommended)
                .map(Office.StoredPlan::name)
                .findFirst()
                .orElseGet(() -> CaseReader.folderName(result));
        desk.takeUp(name, "the plan in " + result, sequence);
    }

    /** Opens the newest result that still fits the case. Returns false if there is none. */
    private boolean takeUpNewest() {
        for (Path result : office.results()) {
            try {
                takeUp(result);
                return true;
            } catch (BadInputException misfit) {
                // The next may fit.
            }
        }
        return false;
    }

    private synchronized void listPlans() {
        plans = Stream.of(List.of(handouts.studyFolder()), givenResults, office.results())
                .flatMap(List::stream)
                .collect(Collectors.toMap(
                        result -> result.toAbsolutePath().normalize(),
                        result -> result,
                        (one, other) -> one,
                        LinkedHashMap::new))
                .values()
                .stream()
                .flatMap(result -> office.plansIn(result).stream())
                .toList();
    }

    private synchronized void useCase(ForestCase forest, String stamp) {
        if (!forest.equals(desk.open().forest)) {
            caseId++;
            caseStamp = stampOf(forest, stamp);
            changedBy = "";
            desk.useCase(opened(forest));
            if (jobs.isRunning(Job.Kind.PLAN)) {
                jobs.dismiss(Job.Kind.PLAN);
                makePlan();
            }
        }
        useFaults(List.of());
    }

    private synchronized void useFaults(List<String> found) {
        if (!found.equals(faults)) {
            faults = found;
            signal.raise();
        }
    }

    public synchronized CaseData caseData() {
        return CaseData.of(caseId, desk.open().expected);
    }

    /** Returns when there has been a change since that version, or after a while. */
    public void awaitChange(long version) throws InterruptedException {
        signal.await(version, jobs.isAnyRunning() ? WAIT_FOR_PROGRESS : LONGEST_WAIT);
    }

    /**
     * The current state for the page. The sheet is left out if its id is {@code sheetId}, which the page already has.
     */
    public synchronized PageState state(long sheetId) {
        // Read first, so that a change during the rest is sent again.
        long version = signal.version();
        Sheet sheet = pricing.sheet();
        Draft current = desk.drafts.current().orElse(null);
        List<PageState.DraftLine> drafts = desk.drafts.all().stream()
                .map(draft -> new PageState.DraftLine(
                        draft.id(),
                        draft.name(),
                        draft.origin(),
                        draft.equals(current),
                        draft.undoLabel(),
                        draft.redoLabel(),
                        draft.saved().folder().isEmpty()
                                ? ""
                                : handouts.savedFolder(draft.saved().folder()).toString(),
                        draft.saved().file() == draft.file() && draft.saved().caseStamp() == caseStamp))
                .toList();
        return new PageState(
                version,
                desk.revision(),
                changedBy,
                caseId,
                faults,
                desk.notice(),
                drafts,
                plans,
                jobs.states(),
                sheet == null || sheet.id() == sheetId ? null : sheet,
                List.copyOf(handouts.of(current).keySet()));
    }

    /** The path of a downloadable file, or empty if the name is not among the {@link PageState#files}. */
    public synchronized Optional<Path> file(String name) {
        return Optional.ofNullable(
                handouts.of(desk.drafts.current().orElse(null)).get(name));
    }

    /**
     * Carries out one of the page's {@link Commands}.
     *
     * @throws Refusal if it is not allowed
     * @throws Outdated if the tab that sent it shows an earlier revision
     */
    public synchronized void command(String name, JsonNode body) {
        Fields fields = new Fields(body, desk.open().forest);
        long revision = desk.revision();
        if (fields.whole("revision") != revision && Commands.needsRevision(name)) {
            throw new Outdated();
        }
        String tab = fields.text("tab");
        new Commands(this, desk, jobs, fields).run(name);
        changedBy = desk.revision() == revision ? changedBy : tab;
        signal.raise();
    }

    Office office() {
        return office;
    }

    Searches searches() {
        return new Searches(desk.open(), setup.effort.apply(desk.open().forest));
    }

    synchronized Optional<Office.StoredPlan> storedPlan(String folder) {
        return plans.stream().filter(plan -> plan.folder().equals(folder)).findFirst();
    }

    /** Starts a job that makes a plan and opens it as a new draft. */
    synchronized void makePlan() {
        Searches searches = searches();
        jobs.start(Job.Kind.PLAN, -1, job -> {
            Sequence made = searches.firstPlan(job);
            synchronized (this) {
                Deadline.stopIfInterrupted();
                changedBy = "";
                desk.begin("Forecut's plan", "a plan that Forecut has just made", made);
            }
            return Answer.of(List.of());
        });
    }

    synchronized void save() {
        ForestCase forest = desk.open().forest;
        Sequence sequence = desk.sequence();
        Draft draft = desk.draft();
        Draft.Saved saved = new Draft.Saved(draft.file(), caseStamp, handouts.folderNameFor(draft));
        jobs.start(Job.Kind.SAVE, -1, job -> {
            job.report("Writing the report, the workbook and the calendars", Double.NaN);
            List<String> warnings = office.save(forest, sequence, handouts.savedFolder(saved.folder()));
            synchronized (this) {
                desk.drafts.noteSaved(draft.id(), saved);
            }
            return Answer.of(warnings);
        });
    }

    /** Starts a study that compares the open draft with the study's own plans. */
    synchronized void study() {
        ForestCase forest = desk.open().forest;
        Sequence sequence = desk.sequence();
        Path own = setup.home.resolve(DRAFTS).resolve("your-draft.csv");
        jobs.start(Job.Kind.STUDY, -1, job -> {
            job.report("Making the study's plans", 0);
            Drafts.export(forest, sequence, own);
            List<String> verdict = office.study(forest, own, handouts.studyFolder(), job::report);
            listPlans();
            return Answer.of(verdict);
        });
    }

    /** Stops all its threads. Nothing is lost if the process ends without this. */
    @Override
    public void close() {
        try {
            watcher.end();
            jobs.end();
            pricing.end();
        } catch (InterruptedException again) {
            Thread.currentThread().interrupt();
        }
    }
}
