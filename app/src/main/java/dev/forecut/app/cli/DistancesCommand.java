package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.Summary;
import dev.forecut.core.model.ForestMap;
import dev.forecut.evaluation.Words;
import dev.forecut.io.files.Content;
import dev.forecut.io.files.PlacesWriter;
import dev.forecut.io.read.PlacesReading;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "distances", description = "Measure a case's GIS layers: positions, areas and road distances.")
final class DistancesCommand implements Runnable {
    @Mixin
    private CaseArguments arguments;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        PlacesReading places = PlacesReading.of(arguments.folder);
        places.warnings().forEach(warning -> terminal.warn(warning.toString()));
        ResultFolder results = arguments.claim(
                terminal,
                List.of(PlacesWriter.PLACES, PlacesWriter.DISTANCES, PlacesWriter.BRIDGES, PlacesWriter.GAPS));
        ForestMap map = places.roads().map();
        Content distances = out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            PlacesWriter.distances(text, places);
            text.flush();
        };
        Summary summary = terminal.summary()
                .with("blocks", places.blocks().size())
                .with("mills", places.mills().size())
                .with("road_lines", map.roads().size())
                .with("bridges", map.bridges().size())
                .with("gaps", places.costlyGaps().size());
        results.stream(
                "",
                Map.of(
                        PlacesWriter.PLACES,
                        Content.of(() -> PlacesWriter.places(places)),
                        PlacesWriter.DISTANCES,
                        distances,
                        PlacesWriter.BRIDGES,
                        Content.of(() -> PlacesWriter.bridges(places.roads())),
                        PlacesWriter.GAPS,
                        Content.of(() -> PlacesWriter.gaps(places))),
                places.bases().isEmpty()
                        ? summary
                        : summary.with("bases", places.bases().size()),
                1);
        terminal.say("Distances between " + Words.count(places.blocks().size(), "block")
                + (places.bases().isEmpty() ? " and " : ", ")
                + Words.count(places.mills().size(), "mill")
                + (places.bases().isEmpty()
                        ? ""
                        : " and " + Words.count(places.bases().size(), "base"))
                + (map.roads().isEmpty()
                        ? ", as the straight line times the road factor, since the case has no layer of roads."
                        : ", along " + Words.count(map.roads().size(), "road line") + " and "
                                + Words.count(map.bridges().size(), "bridge") + "."));
        terminal.say("Results are in " + results.path());
    }
}
