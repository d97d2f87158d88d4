package dev.forecut.app.cli;

import dev.forecut.app.results.Inputs;
import dev.forecut.app.results.OwnPlans;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.Summary;
import dev.forecut.evaluation.Words;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.read.GivenTargets;
import dev.forecut.io.read.PeriodDates;
import dev.forecut.io.table.Fault;
import dev.forecut.io.table.Range;
import java.io.Console;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a command talks: results on standard output, and progress and warnings on standard error. */
final class Terminal {
    /** Asked at the start, because Java can no longer tell once HiGHS is loaded and C's standard output is muted. */
    private static final boolean IS_INTERACTIVE = isInteractive();

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = {"-q", "--quiet"},
            order = 90,
            description = "Show results and warnings only.")
    private boolean quiet;

    private boolean hasChosenMachines;

    PrintWriter out() {
        return command.commandLine().getOut();
    }

    void say(String line) {
        out().println(line);
    }

    void note(String line) {
        if (!quiet) {
            command.commandLine().getErr().println(line);
        }
    }

    void warn(Object warning) {
        command.commandLine().getErr().println("warning: " + warning);
    }

    void error(String message) {
        command.commandLine().getErr().println("error: " + message);
    }

    /** Under {@code --debug}. */
    void trace(Throwable failure) {
        main().trace(failure, command.commandLine().getErr());
    }

    Progress progress(int steps) {
        return !quiet && IS_INTERACTIVE
                ? Progress.bar(steps, command.commandLine().getErr())
                : Progress.lines(steps, this::note);
    }

    /** Java 22 to 24 have a console even when output is redirected, and say so by a method that Java 17 lacks. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean isInteractive() {
        Console console = System.console();
        try {
            return console != null
                    && (Runtime.version().feature() < 22
                            || Boolean.TRUE.equals(
                                    Console.class.getMethod("isTerminal").invoke(console)));
        } catch (ReflectiveOperationException unknown) {
            return false;
        }
    }

    /** If the command works on the targets, each comes with its machine. */
    CaseReading read(Path folder, CaseUse use, @Nullable Path targetsFile) {
        CaseReading reading = CaseReader.read(folder, use, targetsFile);
        warnOfCase(reading.warnings());
        if (reading.given().open().isEmpty() || (use != CaseUse.ANTICIPATE && targetsFile == null)) {
            return reading;
        }
        hasChosenMachines = true;
        note("Choosing the machine for " + Words.count(reading.given().open().size(), "target") + " ...");
        return new CaseReading(
                reading.forest(),
                new GivenTargets(OwnPlans.withMachines(reading.forest(), reading.given()), Set.of()),
                reading.canBePlanned(),
                reading.warnings(),
                reading.terms());
    }

    /** Follows a verdict other than feasible on the targets that were {@link #read}. */
    void sayIfOtherMachinesMayWork() {
        if (hasChosenMachines) {
            say(OwnPlans.OTHER_MACHINES);
        }
    }

    /** What is said of {@code calendar.start} does not hold where a flag replaces it. */
    void warnOfCase(List<Fault> warnings) {
        warnings.stream()
                .filter(warning ->
                        valueOf(StartDateOption.NAME, String.class) == null || !PeriodDates.isOfCaseStart(warning))
                .forEach(this::warn);
    }

    boolean wasGiven(String flag) {
        return command.commandLine().getParseResult().hasMatchedOption(flag);
    }

    String commandName() {
        return command.name();
    }

    Summary summary() {
        return new Summary(commandName());
    }

    Backend backend() {
        return main().backend();
    }

    /** Keeps a folder until the command has ended, however it ends. Every other path on the command line but the case's folder is an input to be kept safe. */
    ResultFolder hold(ResultFolder results) {
        main().hold(results);
        List<Path> paths = command.args().stream()
                .filter(argument -> !argument.equals(command.findOption(OutOption.NAME)))
                .filter(argument ->
                        argument.isOption() || !(argument.getValue() instanceof Path path && Files.isDirectory(path)))
                .map(argument -> argument.<Object>getValue())
                .flatMap(value -> value instanceof List<?> values ? values.stream() : Stream.ofNullable(value))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .toList();
        results.madeFrom(new Inputs(paths, valueOf(PreviousOptions.NAME, Path.class)));
        return results;
    }

    /** Null if the command has no such flag, or was not given it. */
    private <T> @Nullable T valueOf(String flag, Class<T> type) {
        OptionSpec option = command.findOption(flag);
        return option == null ? null : type.cast(option.getValue());
    }

    private Main main() {
        return (Main) command.root().userObject();
    }

    /** Checks a flag's value, and gives the default where the flag is absent. */
    <N extends Number> N flag(String name, @Nullable N value, Range range, N ifAbsent) {
        if (value != null) {
            range.parse(value.toString(), message -> {
                throw misuse(name + ": " + message);
            });
        }
        return value == null ? ifAbsent : value;
    }

    ParameterException misuse(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
