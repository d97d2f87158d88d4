package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Simulations;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.Content;
import dev.forecut.io.files.ScenarioWriter;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.table.Range;
import dev.forecut.tactical.scenarios.Purpose;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "scenarios", description = "Sample the scenarios that plans are compared in.")
final class ScenariosCommand implements Runnable {
    @Mixin
    private CaseArguments arguments;

    @Option(names = "--count", paramLabel = "N", required = true, order = 1, description = "How many.")
    private int count;

    @Mixin
    private SeedOption seed;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        terminal.flag("--count", count, Range.whole(1, Simulations.MOST), count);
        ForestCase forest =
                terminal.read(arguments.folder, CaseUse.SAMPLE, null).forest();
        ResultFolder results = arguments.claim(terminal, List.of(ScenarioWriter.FILE));
        if (forest.settings().uncertainty().isEmpty()) {
            terminal.warn("case.yaml lists no uncertainty, so there are no factors to write.");
        }
        long chosenSeed = seed.of(forest);
        ScenarioGenerator generator = new ScenarioGenerator(forest, chosenSeed);
        Content table = out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            ScenarioWriter.write(
                    text,
                    forest,
                    count,
                    number -> generator.sample(Purpose.COMPARING, number).scenario());
            text.flush();
        };
        results.stream(
                "",
                Map.of(ScenarioWriter.FILE, table),
                terminal.summary().withInputs(forest, chosenSeed, count).with("count", count),
                1);
        terminal.say(
                Words.count(count, "scenario") + " written to " + results.path().resolve(ScenarioWriter.FILE));
    }
}
