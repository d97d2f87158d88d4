package dev.forecut.app.cli;

import dev.forecut.app.results.OwnPlans;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.StudyCalendars;
import dev.forecut.app.results.StudyJob;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.report.ReportPage;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.table.Faults;
import dev.forecut.planning.study.OwnPlan;
import dev.forecut.planning.study.StudyBrief;
import dev.forecut.planning.study.StudyRun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = StudyJob.COMMAND, description = "Do the whole study: plan, replay, anticipate, compare and recommend.")
final class RunCommand implements Runnable {
    @Mixin
    private CaseArguments arguments;

    @Option(
            names = "--with",
            paramLabel = "FILE",
            order = 1,
            description =
                    "Your own targets or sequence, judged beside the other plans under the file's name. It may be repeated.")
    private List<Path> ownFiles = new ArrayList<>();

    @Option(names = "--verbose", order = 89, description = "Also show the statistics, and the figures of every plan.")
    private boolean isVerbose;

    @Mixin
    private PreviousOptions previous;

    @Mixin
    private StudyOptions options;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        ForestCase forest = previous.addTo(
                terminal.read(arguments.folder, CaseUse.STUDY, null).forest(), terminal);
        Faults faults = new Faults();
        StudyBrief brief = options.brief(
                terminal,
                forest,
                ownFiles.stream()
                        .map(file -> OwnPlans.read(file, forest, faults))
                        .toList());
        faults.warnings().forEach(terminal::warn);
        StudyJob job = new StudyJob(
                brief,
                CaseReader.folderName(arguments.folder),
                terminal.backend().runner(),
                options.threads(terminal));
        ResultFolder results = terminal.hold(job.claim(arguments.out(terminal)));
        brief.ownPlans().forEach(own -> own.warnings(forest).forEach(terminal::warn));
        if (forest.settings().uncertainty().isEmpty() && brief.planNames().size() > 1) {
            terminal.warn("case.yaml lists no uncertainty, so the plans are all made for the same future.");
        }
        Study study;
        try (Progress progress = terminal.progress(StudyRun.steps(brief))) {
            study = job.run(results, progress.step());
        }
        study.findingWarnings().forEach(terminal::warn);
        StudyCalendars.warnings(study).forEach(terminal::warn);
        if (isVerbose) {
            new StudyReport(study).lines().forEach(terminal::say);
            terminal.say("");
        }
        new StudyText(study).lines().forEach(terminal::say);
        for (OwnPlan own : brief.ownPlans()) {
            study.comparison().scores().stream()
                    .filter(score -> own.hasChosenMachines()
                            && score.name().equals(own.name())
                            && score.verdict() != Verdict.FEASIBLE)
                    .forEach(score -> terminal.say("The plan " + own.name() + " is "
                            + PlanWords.verdict(score.verdict()) + ". " + OwnPlans.OTHER_MACHINES));
        }
        terminal.say("Results written to " + results.path() + ". Open " + ReportPage.FILE + " there.");
    }
}
