package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.CrewTotals;
import dev.forecut.evaluation.HarvestSoFar;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a study's report and a single plan's have in common: the year so far, the calendars, and the script that draws a plan. */
final class ChartPage {
    private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";
    private static final List<String> MODULES = List.of(
            "format.js",
            "labels.js",
            "address.js",
            "dom.js",
            "tips.js",
            "chart.js",
            "periods.js",
            "ground.js",
            "work.js",
            "names.js",
            "routes.js",
            "hauls.js",
            "places.js",
            "marks.js",
            "zoom.js",
            "map.js",
            "span.js",
            "timeline.js",
            "machines.js",
            "calendar.js",
            "sheets.js",
            "wood.js",
            "blocks.js",
            "rules.js",
            "progress.js",
            "totals.js",
            "mills.js",
            "finder.js",
            "budget.js",
            "books.js",
            "detail.js");

    private ChartPage() {}

    /** The page's own modules come after the shared ones, and draw from the data. */
    static String render(
            String template,
            Map<String, Object> values,
            ForestCase forest,
            List<CrewPages> calendars,
            Object data,
            List<String> ownModules) {
        HarvestSoFar soFar = new HarvestSoFar(forest);
        Map<String, Object> all = new HashMap<>(values);
        all.put("name", forest.settings().name());
        all.put("horizon", soFar.horizon().orElse(""));
        all.put("soFar", soFar.horizon().isPresent() ? soFar.sentence() : "");
        all.put(
                "calendars",
                calendars.isEmpty()
                        ? ""
                        : Page.json(calendars.stream().map(CalendarData::of).toList()));
        all.put("hasCrewTable", CrewTotals.areShownFor(forest));
        all.put("sheetStyle", Page.resource("crews.css"));
        all.put("data", Page.json(data));
        return Page.render(
                template,
                all,
                d3()
                        + Page.bundle(Stream.concat(MODULES.stream(), ownModules.stream())
                                .toList()));
    }

    /** The D3 library, with its licence. */
    static String d3() {
        return "/* D3\n" + Page.resource(D3 + "LICENSE") + "*/\n" + Page.resource(D3 + "dist/d3.min.js");
    }

    /** A large number on the first screen. */
    static Map<String, String> figure(String title, String value, String note) {
        return Map.of("title", title, "value", value, "note", note);
    }
}
