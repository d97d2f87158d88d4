package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.WorkbenchOffice;
import dev.forecut.core.model.ForestCase;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.table.Range;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.workbench.Workbench;
import dev.forecut.workbench.server.WorkbenchServer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = OpenCommand.NAME,
        description = "Open the workbench in your browser: see a plan, edit it, and see what each edit costs.")
final class OpenCommand implements Runnable {
    static final String NAME = "open";

    private static final Range PORTS = Range.whole(0, 65_535);

    @Mixin
    private CaseArguments arguments;

    @Option(
            names = "--plan",
            paramLabel = "DIR",
            order = 1,
            description =
                    "A plan folder or a study to start from. Default: your draft, or else the case's newest plan, or else a new one.")
    private @Nullable Path planFolder;

    @Option(
            names = "--port",
            paramLabel = "N",
            order = 2,
            description = "The port to listen on. Default: any free one.")
    private @Nullable Integer port;

    @Option(names = "--no-browser", order = 3, description = "Only print the address.")
    private boolean noBrowser;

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
        int wanted = terminal.flag("--port", port, PORTS, 0);
        int rounds = effort.of(terminal);
        int threads = options.threads(terminal, Runtime.getRuntime().availableProcessors());
        Function<ForestCase, Limits> limits = forest ->
                options.limits(terminal, DefaultLimits.tacticalFor(forest)).withThreads(threads);
        Function<ForestCase, SearchEffort> efforts = forest -> new SearchEffort(rounds, seed.of(forest));
        Solver solver = options.open(terminal);
        Path home = arguments.out(terminal);
        WorkbenchOffice office = new WorkbenchOffice(
                arguments.folder,
                () -> start.applyTo(
                        terminal.read(arguments.folder, CaseUse.STUDY, null).forest(), terminal),
                OutOption.usualFor(CaseReader.folderName(arguments.folder)),
                solver,
                limits,
                efforts,
                terminal::trace);
        try (WorkbenchServer server = new WorkbenchServer(wanted)) {
            terminal.hold(ResultFolder.claim(home, NAME, List.of()));
            try (Workbench workbench =
                    new Workbench(new Workbench.Setup(office, home, solver, limits, efforts), planFolder)) {
                server.serve(workbench, office::explain);
                terminal.say(server.address().toString());
                terminal.out().flush();
                terminal.note("The workbench is open at that address. Each edit is kept in " + home
                        + ". Press Ctrl-C to end it.");
                if (!noBrowser) {
                    openBrowser(server.address().toString());
                }
                new CountDownLatch(1).await();
            }
        } catch (InterruptedException ended) {
            terminal.note("The workbench is closed.");
        }
    }

    /** Java's own way needs its desktop module, which a server's Java may lack. */
    @SuppressWarnings("FutureReturnValueIgnored") // Nothing waits for the browser to end.
    private void openBrowser(String address) {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        List<String> command = system.startsWith("windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
        String advice = "No browser could be opened. Copy the address into one.";
        try {
            new ProcessBuilder(command)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .onExit()
                    .thenAccept(ended -> {
                        if (ended.exitValue() != 0) {
                            terminal.warn(advice);
                        }
                    });
        } catch (IOException missing) {
            terminal.warn(advice);
        }
    }
}
