package dev.forecut.app.cli;

import dev.forecut.app.results.Failures;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.evaluation.Words;
import dev.forecut.io.table.BadInputException;
import dev.forecut.solver.Solvers;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The {@code forecut} command. */
@Command(
        name = "forecut",
        scope = CommandLine.ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Plans a year of wood procurement, and checks that the machines can carry the plan out.",
        subcommands = {
            RunCommand.class,
            OpenCommand.class,
            CheckCommand.class,
            InitCommand.class,
            DistancesCommand.class,
            ScenariosCommand.class,
            PlanCommand.class,
            ExplainCommand.class,
            SimulateCommand.class,
            AnticipateCommand.class,
            ContractsCommand.class,
            RankCommand.class,
            BatchCommand.class,
            ReproduceCommand.class
        })
public final class Main {
    static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    @Option(names = "--debug", scope = CommandLine.ScopeType.INHERIT, description = "Show a stack trace with an error.")
    private boolean debug;

    private final Backend backend;
    private final List<ResultFolder> held = new ArrayList<>();

    private Main(Backend backend) {
        this.backend = backend;
    }

    public static void main(String[] args) {
        System.exit(runOnConsole(args, Backend.here()));
    }

    /** For a process that runs nothing else. */
    public static int runOnConsole(String[] args, Backend backend) {
        System.setProperty(Solvers.MUTE_NATIVE_OUTPUT, "true");
        return run(
                args,
                ConsoleText.writer(System.out, "stdout", System.getProperties()),
                ConsoleText.writer(System.err, "stderr", System.getProperties()),
                backend);
    }

    /** Runs a command and gives its exit status. */
    public static int run(String[] args, PrintWriter out, PrintWriter err, Backend backend) {
        Main main = new Main(backend);
        CommandLine line = new CommandLine(main)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((failure, arguments) -> misuse(failure, err))
                .setExecutionExceptionHandler((failure, command, parsed) -> main.report(failure, err));
        try {
            return line.execute(args);
        } catch (OutOfMemoryError | StackOverflowError | LinkageError failure) {
            return main.report(failure, err);
        } finally {
            main.held.stream()
                    .flatMap(results -> results.setAside().stream())
                    .forEach(warning -> err.println("warning: " + warning));
            main.held.forEach(ResultFolder::close);
            out.flush();
            err.flush();
        }
    }

    Backend backend() {
        return backend;
    }

    void hold(ResultFolder results) {
        held.add(results);
    }

    private static int misuse(ParameterException failure, PrintWriter err) {
        err.println("error: " + failure.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(failure, err);
        CommandSpec command = failure.getCommandLine().getCommandSpec();
        if (command.parent() == null) {
            failure.getCommandLine().usage(err);
        } else {
            err.println("See \"" + command.qualifiedName() + " --help\".");
        }
        return BAD_INPUT;
    }

    private int report(Throwable failure, PrintWriter err) {
        if (failure instanceof BadInputException bad) {
            bad.faults().forEach(fault -> err.println("error: " + fault));
            err.println(Words.count(bad.faults().size(), "fault") + " found. Nothing was written.");
        } else {
            err.println("error: " + Failures.explain(failure));
        }
        trace(failure, err);
        return failure instanceof BadInputException ? BAD_INPUT : FAILED;
    }

    void trace(Throwable failure, PrintWriter err) {
        if (debug) {
            failure.printStackTrace(err);
        }
    }
}
