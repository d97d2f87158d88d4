package dev.forecut.app.cli;

import dev.forecut.app.results.AskedPlan;
import dev.forecut.app.results.ExplainJob;
import dev.forecut.app.results.QuestionNames;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.YardValue;
import dev.forecut.evaluation.answers.BlockQuestion;
import dev.forecut.evaluation.answers.MarginalValues;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.table.Faults;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.solver.Limits;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = ExplainJob.COMMAND,
        description = "Say why a plan cuts or leaves a block, or what more wood or a looser limit would be worth.")
final class ExplainCommand implements Runnable {
    private static final int MOST_SAID = 5;

    @Mixin
    private CaseArguments arguments;

    @Option(
            names = "--plan",
            paramLabel = "DIR",
            required = true,
            order = 1,
            description = "The plan's folder. If you name a study's folder, its recommended plan is used.")
    private Path planFolder = Path.of("");

    @Option(
            names = "--block",
            paramLabel = "NAME",
            order = 2,
            description =
                    "Ask why this block is not cut. Finds the most similar plan that cuts it, and the change in net profit.")
    private @Nullable String block;

    @Option(
            names = "--machine",
            paramLabel = "NAME",
            order = 3,
            description = "With --block, ask why this machine does not cut the block.")
    private @Nullable String machine;

    @Option(
            names = "--period",
            paramLabel = "NAME",
            order = 4,
            description =
                    "With --block, ask why the block is not cut in this period. Otherwise, say what a further cubic metre is worth in this period.")
    private @Nullable String period;

    @Option(
            names = "--without",
            order = 5,
            description =
                    "With --block, ask why the block is cut. Finds the most similar plan that leaves it standing.")
    private boolean without;

    @Option(
            names = "--mill",
            paramLabel = "NAME",
            order = 6,
            description = "Say what a further cubic metre is worth at this mill.")
    private @Nullable String mill;

    @Option(
            names = "--product",
            paramLabel = "NAME",
            order = 7,
            description = "Say what a further cubic metre of this product is worth.")
    private @Nullable String product;

    @Mixin
    private EffortOption effort;

    @Mixin
    private SeedOption seed;

    @Mixin
    private SolverOptions options;

    @Mixin
    private StartDateOption start;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        checkFlags();
        ForestCase forest = start.applyTo(
                terminal.read(arguments.folder, block == null ? CaseUse.PLAN : CaseUse.STUDY, null)
                        .forest(),
                terminal);
        QuestionNames names =
                new QuestionNames(forest, (flag, message) -> terminal.misuse("--" + flag + ": " + message));
        BlockQuestion question = block == null ? null : names.ofBlock(block, machine, period, without);
        Predicate<YardValue> isAskedFor = names.ofYards(mill, product, period);
        Faults faults = new Faults();
        AskedPlan plan = AskedPlan.read(forest, planFolder, faults);
        faults.warnings().forEach(terminal::warn);
        Limits limits = options.limits(terminal, DefaultLimits.tacticalFor(forest))
                .withThreads(options.threads(terminal, Runtime.getRuntime().availableProcessors()));
        ExplainJob job = new ExplainJob(
                plan, new SearchEffort(effort.of(terminal), seed.of(forest)), options.open(terminal), limits);
        if (question == null) {
            sayValues(job, isAskedFor);
        } else {
            sayOfBlock(job, question);
        }
    }

    private void checkFlags() {
        start.warnIfUnused(block != null, "--block", terminal);
        if (block == null && (machine != null || without)) {
            throw terminal.misuse((without ? "--without" : "--machine") + " asks about a block. Name it with --block.");
        }
        if (block != null && (mill != null || product != null)) {
            throw terminal.misuse(
                    "--block asks about a block, and --mill and --product about the worth of wood. Ask one at a time.");
        }
        if (without && (machine != null || period != null)) {
            throw terminal.misuse("--without leaves the whole block standing, so it takes no --machine or --period.");
        }
        if (block == null && (effort.isGiven() || seed.isGiven())) {
            terminal.warn("--effort and --seed have no effect, since nothing is searched for without --block.");
        }
    }

    private void sayValues(ExplainJob job, Predicate<YardValue> isAskedFor) {
        ForestCase forest = job.plan().forest();
        ResultFolder results = terminal.hold(job.claimForValues(arguments.out(terminal)));
        MarginalValues values = job.values(results);
        List<String> ofWood = MarginalValues.valueSentences(
                forest, values.values().stream().filter(isAskedFor).toList());
        if (mill != null || product != null || period != null) {
            ofWood.forEach(terminal::say);
        } else {
            List<String> ofLimits = values.limitSentences(forest);
            terminal.say(
                    ofLimits.isEmpty()
                            ? "No limit holds this plan back."
                            : "The limits that cost this plan most, the dearest first:");
            sayFirst(ofLimits, "limits.csv");
            terminal.say("What more wood at each mill would be worth, if the planned harvest stays the same:");
            sayFirst(ofWood, "values.csv");
        }
        terminal.say("Tables written to " + results.path());
    }

    private void sayFirst(List<String> sentences, String file) {
        sentences.stream().limit(MOST_SAID).forEach(sentence -> terminal.say("  " + sentence));
        if (sentences.size() > MOST_SAID) {
            terminal.say("  and " + (sentences.size() - MOST_SAID) + " more, in " + file);
        }
    }

    private void sayOfBlock(ExplainJob job, BlockQuestion question) {
        ResultFolder results = terminal.hold(job.claimForBlock(arguments.out(terminal)));
        ExplainJob.Reply reply = job.ask(question);
        job.write(results, reply).ifPresent(terminal::warn);
        reply.sentences().forEach(terminal::say);
        terminal.say((reply.made() == null ? "Answer" : "That plan is") + " written to " + results.path());
    }
}
