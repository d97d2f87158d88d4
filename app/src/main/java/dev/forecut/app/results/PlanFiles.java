package dev.forecut.app.results;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.Candidate;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.FindingTable;
import dev.forecut.evaluation.Handout;
import dev.forecut.evaluation.Revision;
import dev.forecut.evaluation.SinglePlan;
import dev.forecut.evaluation.accounts.PlanAccounts;
import dev.forecut.evaluation.report.PlanPage;
import dev.forecut.evaluation.report.PlanWorkbook;
import dev.forecut.evaluation.report.ReportPage;
import dev.forecut.evaluation.report.ResultsWorkbook;
import dev.forecut.io.files.Content;
import dev.forecut.io.files.PlanWriter;
import dev.forecut.io.files.ResultTable;
import dev.forecut.planning.feedback.PricedSequence;
import dev.forecut.planning.feedback.WorkablePlan;
import dev.forecut.scoring.Written;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files of a single plan's folder. One with a schedule also has its sequence, its findings, a report and a workbook. */
public final class PlanFiles {
    private PlanFiles() {}

    /** Checks that the job's files can be written there, before any work is done, and locks the folder. */
    public static ResultFolder claim(Path folder, PlanJob job) {
        return ResultFolder.claim(folder, PlanJob.COMMAND, names(job));
    }

    /** All that the job may write, but its summary. */
    static List<String> names(PlanJob job) {
        ForestCase forest = job.forest();
        List<String> names = new ArrayList<>(PlanWriter.fileNames(forest, job.hasSchedule()));
        names.addAll(BrokenRules.fileNames(forest));
        names.addAll(Revision.fileNames(forest));
        names.addAll(PlanAccounts.fileNames(job.hasSchedule()));
        if (job.hasSchedule()) {
            names.addAll(CalendarFiles.names(forest));
            names.addAll(List.of(FindingTable.FINDINGS.file(), ReportPage.FILE, ResultsWorkbook.FILE));
        }
        return names;
    }

    /** The text of {@code sequence.csv} and {@code findings.csv}, by name. */
    static Map<String, String> tables(ForestCase forest, Written written) {
        return Map.of(
                ResultTable.SEQUENCE.file(),
                        ResultTable.SEQUENCE.csv(forest, written.sequence().rows()),
                FindingTable.FINDINGS.file(), FindingTable.FINDINGS.csv(forest, written.findings()));
    }

    /** Gives a warning if the schedule does not hold by the clock. */
    public static Optional<String> write(ResultFolder results, MadePlan made) {
        return write(
                results,
                "",
                made.job().source() instanceof PlanJob.OwnSequence ? "sequence" : Candidate.EXPECTED,
                made);
    }

    /** The same for a plan with a schedule, under a prefix as {@link ResultFolder#stream} takes it, and with the name that its pages call it by. */
    static Optional<String> write(ResultFolder results, String prefix, String name, MadePlan made) {
        PlanJob job = made.job();
        Summary heading = new Summary(PlanJob.COMMAND)
                .with(job.solver())
                .withInputs(
                        made.forest(),
                        job.effort().seed(),
                        job.limits().gap(),
                        job.method(),
                        job.source(),
                        job.effort().rounds());
        return write(results, prefix, name, made, heading);
    }

    /** The same for any command. Takes the first fields of the summary. */
    static Optional<String> write(ResultFolder results, String prefix, String name, MadePlan made, Summary heading) {
        ForestCase forest = made.forest();
        Summary summary = opened(heading, made);
        Map<String, String> texts = new LinkedHashMap<>(made.rules().files());
        texts.putAll(made.accounts().files());
        made.revision().ifPresent(revision -> texts.put(Revision.FILE, revision.csv()));
        PricedSequence priced = made.priced();
        if (priced == null) {
            texts.putAll(PlanWriter.tables(forest, made.plan()));
            results.write(texts, closed(summary, made));
            return Optional.empty();
        }
        WorkablePlan workable = priced.workable();
        Schedule schedule = workable.anticipation().schedule();
        CalendarFiles dated =
                CalendarFiles.of(made.rules().conditions(), made.plan().targets(), schedule);
        texts.putAll(PlanWriter.tables(forest, made.plan(), schedule, workable.feedback()));
        texts.putAll(tables(forest, priced.written()));

        texts.putAll(dated.texts(Handout.of(name)));
        summary.with(workable.anticipation(), "move_cost")
                .withKm(schedule, forest)
                .with(dated)
                .with("net_profit", workable.netProfit())
                .with(workable.feedback(), made.plan(), made.profit(), forest)
                .with(FinalGap.COLUMN, made.finalGap().share())
                .with("findings", priced.written().findings().size())
                .with("effort", made.job().effort().rounds());
        SinglePlan single = new SinglePlan(
                name,
                made.rules(),
                made.profit(),
                made.bound(),
                schedule,
                priced.written().sequence(),
                priced.written().findings(),
                dated.calendar(),
                new SinglePlan.Change(made.gain(), made.netProfitChange()),
                made.year());
        Map<String, Content> files = new LinkedHashMap<>();
        texts.forEach((file, text) -> files.put(file, Content.of(() -> text)));
        files.put(ReportPage.FILE, Content.of(() -> PlanPage.html(single, summary.provenance())));
        files.put(ResultsWorkbook.FILE, out -> PlanWorkbook.write(single, out));
        results.stream(prefix, files, closed(summary, made), 1);
        return dated.warning();
    }

    private static Summary opened(Summary heading, MadePlan made) {
        return heading.withFirstPeriod(made.forest())
                .with("method", made.job().method())
                .with("status", made.solved().status())
                .withProfit(made.profit(), made.bound())
                .with(made.rules())
                .with(made.hires());
    }

    private static Summary closed(Summary summary, MadePlan made) {
        made.revision().ifPresent(revision -> summary.with(revision, made.gain()));
        return summary.with("cut_short_by_clock", made.isCutShortByClock()).with("seconds", made.seconds());
    }
}
