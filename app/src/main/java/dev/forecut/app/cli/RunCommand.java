package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.StudyJob;
import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.Study;
import dev.forecut.evaluation.report.ReportPage;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.planning.study.StudyBrief;
import dev.forecut.planning.study.StudyRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = StudyJob.COMMAND, description = "Do the whole study: plan, replay, anticipate, compare and recommend.")
final class RunCommand implements Runnable {
    @Mixin
    private CaseArguments arguments;

    @Mixin
    private StudyOptions options;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        ForestCase forest = terminal.read(arguments.folder, CaseUse.STUDY, null).forest();
        StudyBrief brief = options.brief(terminal, forest);
        StudyJob job = new StudyJob(
                brief,
                CaseReader.folderName(arguments.folder),
                terminal.backend().runner(),
                options.threads(terminal));
        ResultFolder results = terminal.hold(job.claim(arguments.out(terminal)));
        if (forest.settings().uncertainty().isEmpty() && brief.planNames().size() > 1) {
            terminal.warn("case.yaml lists no uncertainty, so the plans are all made for the same future.");
        }
        Study study;
        try (Progress progress = terminal.progress(StudyRun.steps(brief))) {
            study = job.run(results, progress.step());
        }
        new StudyReport(study).lines().forEach(terminal::say);
        terminal.say("Results written to " + results.path() + ". Open " + ReportPage.FILE + " there.");
    }
}
