package dev.forecut.app.cli;

import dev.forecut.app.results.CalendarFiles;
import dev.forecut.app.results.FleetJob;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.core.schedule.Verdict;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.evaluation.FleetTable;
import dev.forecut.evaluation.Handout;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.PlanHires;
import dev.forecut.evaluation.PlanWords;
import dev.forecut.evaluation.Words;
import dev.forecut.evaluation.report.CrewPages;
import dev.forecut.evaluation.report.FleetPage;
import dev.forecut.io.files.HiringWriter;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.planning.feedback.SearchEffort;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.FleetSearch;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "contracts",
        description =
                "Choose whom to hire, and when, for a set of harvest targets, or find how many machines the case needs.")
final class ContractsCommand implements Runnable {
    @Mixin
    private CaseArguments arguments;

    @Mixin
    private TargetsOption targets;

    @Mixin
    private ContractOption contracts;

    @Option(
            names = "--fleet",
            order = 2,
            description = "Plan with one machine fewer at a time, down to half the fleet, and compare the plans.")
    private boolean comparesFleets;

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
        if (comparesFleets) {
            compareFleets();
        } else {
            hireForTargets();
        }
    }

    private void compareFleets() {
        if (targets.isGiven()) {
            throw terminal.misuse(
                    "--fleet makes new targets for each size of fleet, and --targets would keep yours. Leave one of them out.");
        }
        if (contracts.isGiven()) {
            throw terminal.misuse(
                    "--fleet keeps or drops each machine for all the periods, so --min-contract-periods does not apply. Leave it out, or write min_contract_periods in the machines table.");
        }
        ForestCase forest = start.applyTo(
                terminal.read(arguments.folder, CaseUse.STUDY, null).forest(), terminal);
        Limits limits = options.limits(terminal, DefaultLimits.tacticalFor(forest))
                .withThreads(options.threads(terminal, Runtime.getRuntime().availableProcessors()));
        FleetSearch search = new FleetSearch(
                forest,
                new SearchEffort(effort.of(terminal), seed.of(forest)),
                options.open(terminal),
                limits,
                terminal::note);
        FleetJob job = new FleetJob(search);
        ResultFolder results = arguments.claim(terminal, job.fileNames());
        FleetJob.Result result = job.run(results, terminal.summary());
        result.warnings().forEach(terminal::warn);
        show(result.table());
        if (search.fewest() > search.half()) {
            terminal.say(
                    "No smaller fleet was tried, since hired_until in the machines table says that you have signed the "
                            + search.fewest() + " machines that are left.");
        }
        if (result.isCutShortByClock()) {
            terminal.say("The time limit cut the search short, so another run may differ.");
        }
        terminal.say("Plans written to " + results.path() + ", with a chart in " + FleetPage.FILE);
    }

    private void show(FleetTable fleet) {
        new HarvestSoFar(fleet.forest()).horizon().ifPresent(terminal::say);
        TextTable table =
                new TextTable().row("machines", "net profit", "change", "final gap", "harvest m³", "rules missed m³");
        for (FleetTable.Size size : fleet.sizes()) {
            String dropped = fleet.dropped(size);
            table.row(
                    size.machines() + (dropped.isEmpty() ? "" : ", without " + dropped),
                    Words.whole(size.netProfit()),
                    dropped.isEmpty() ? "" : Words.signed(fleet.change(size)),
                    FinalGap.words(size.finalGap()),
                    Words.whole(size.harvestM3()),
                    Words.amount(size.brokenM3()));
        }
        table.lines().forEach(terminal::say);
        fleet.sentences().forEach(terminal::say);
    }

    private void hireForTargets() {
        if (effort.isGiven() || seed.isGiven()) {
            terminal.warn("--effort and --seed have no effect, since no plan is searched for without --fleet.");
        }
        Limits limits = options.limits(terminal, DefaultLimits.CONTRACTS).withThreads(options.threads(terminal, 1));
        CaseReading reading = targets.readWith(arguments.folder, terminal);
        ForestCase forest = start.applyTo(reading.forest(), terminal);
        int leastPeriods = contracts.of(terminal, forest);
        Solver solver = options.open(terminal);
        ResultFolder results = arguments.claim(
                terminal,
                Stream.concat(HiringWriter.fileNames(forest).stream(), CalendarFiles.names(forest).stream())
                        .toList());
        Deadline clock = new Deadline(Double.POSITIVE_INFINITY);
        Hiring hiring = Workers.runAlone(new Task.Hire(forest, reading.targets(), leastPeriods, null, solver, limits));
        double seconds = clock.secondsUsed();
        CalendarFiles dated = CalendarFiles.of(ScenarioGenerator.expected(forest), hiring);
        Map<String, String> files = HiringWriter.tables(forest, hiring);
        files.putAll(dated.texts(Handout.of(targets.planName(), hiring)));
        dated.warning().ifPresent(terminal::warn);
        PlanHires hires = new PlanHires(ScenarioGenerator.expected(forest), reading.targets());
        results.write(
                files,
                terminal.summary()
                        .with(solver)
                        .withInputs(forest, forest.settings().study().seed(), reading.targets(), leastPeriods)
                        .with(hiring, forest)
                        .with(hires)
                        .with(dated)
                        .with("seconds", seconds));

        terminal.say("Verdict  " + Keyword.of(hiring.verdict()));
        terminal.say("To hire  " + PlanWords.hiring(forest, hiring));
        hiring.contracts()
                .forEach(contract -> terminal.say("  "
                        + forest.machine(contract.machine()).name() + ": "
                        + PlanHires.periodsOf(contract, forest)));
        if (hiring.verdict() == Verdict.FEASIBLE) {
            hires.hireSentence().ifPresent(sentence -> terminal.say("Hire     " + sentence));
            hires.travelSentence().ifPresent(sentence -> terminal.say("Travel   " + sentence));
        }
        if (hiring.verdict() != Verdict.FEASIBLE) {
            terminal.say(
                    leastPeriods == 1
                            ? "With every machine on offer:"
                            : "With every machine that can be hired for " + leastPeriods + " periods in a row:");
            hiring.anticipation().causes().forEach(cause -> terminal.say("  " + cause.sentence()));
            terminal.sayIfOtherMachinesMayWork();
        }
        if (hiring.cutShortByClock()) {
            terminal.say("The time limit cut the search short, so another run may differ.");
        }
        terminal.say("Contracts written to " + results.path());
        if (dated.calendar() != null && hiring.verdict() == Verdict.FEASIBLE) {
            terminal.say("Hand out " + CrewPages.FILE + " and calendars/ from there, since they fit these contracts.");
        }
    }
}
