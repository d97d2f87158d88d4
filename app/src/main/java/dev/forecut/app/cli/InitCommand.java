package dev.forecut.app.cli;

import dev.forecut.app.starter.DraftCase;
import dev.forecut.app.starter.LayerBrief;
import dev.forecut.app.starter.LayerCase;
import dev.forecut.app.starter.NewFolder;
import dev.forecut.app.starter.StarterCase;
import dev.forecut.io.table.Fault;
import java.nio.file.Path;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = "Write a case to start from: a small synthetic one, or one from your GIS layers.",
        footer = {
            "",
            "With --blocks, whatever the layers do not give is filled with marked placeholders. For example:",
            "  forecut init my-case --blocks stands.shp --name BLOCK --volume-per-ha M3_HA --species SPECIES"
        })
final class InitCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "The folder to write to. It is made if it is not there.")
    private Path folder;

    @Option(
            names = "--xlsx",
            order = 1,
            description = "Write the tables as the sheets of tables.xlsx, not as CSV files.")
    private boolean asWorkbook;

    @Mixin
    private LayerOptions layers;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        Optional<LayerBrief> brief = layers.brief(terminal);
        NewFolder target = new NewFolder(folder);
        Optional<LayerCase> fromLayers = brief.map(chosen ->
                new LayerCase(chosen, target, Year.now(ZoneId.systemDefault()).plusYears(1)));
        DraftCase draft = fromLayers.map(LayerCase::draft).orElseGet(StarterCase::draft);
        List<String> summary = fromLayers.map(LayerCase::summary).orElse(List.of());
        List<Fault> warnings = target.fill(asWorkbook ? draft.asWorkbook() : draft.asCsvFiles());
        fromLayers.ifPresent(made -> made.warnings().forEach(terminal::warn));
        warnings.forEach(terminal::warn);
        terminal.say("Wrote a " + (fromLayers.isPresent() ? "" : "small synthetic ") + "case to " + folder + ". "
                + (asWorkbook ? "The sheet readme of " + DraftCase.WORKBOOK : DraftCase.GUIDE)
                + " explains its columns.");
        summary.forEach(line -> terminal.say("  " + line));
        terminal.say("Put in your own figures, and then use \"forecut check\" and \"forecut run\" on the folder.");
    }
}
