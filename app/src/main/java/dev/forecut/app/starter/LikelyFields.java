package dev.forecut.app.starter;

import dev.forecut.evaluation.Words;
import dev.forecut.io.gis.LayerReader;
import dev.forecut.io.gis.Place;
import dev.forecut.io.gis.Places;
import dev.forecut.io.table.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses which fields of a layer hold volumes and species, to offer them. No guess is ever used. */
final class LikelyFields {
    private static final Pattern VOLUME = Pattern.compile(".*(vol|m3|cubic|(live|net|merch).?stand).*");
    private static final Pattern SPECIES = Pattern.compile(".*(spec(?!ial)|spp|essence).*|(.*_)?sp_?\\d?");
    private static final int MOST_OFFERED = 6;
    private static final int MOST_LISTED = 30;

    private final LayerReader layer;
    private final List<String> fields;
    private final List<Place.Part> parts;

    LikelyFields(LayerReader layer) {
        this.layer = layer;
        fields = layer.fields().stream()
                .filter(field -> isLike(VOLUME, field) || isLike(SPECIES, field))
                .toList();
        parts = fields.isEmpty()
                ? List.of()
                : Places.read(layer, fields).stream()
                        .flatMap(place -> place.parts().stream())
                        .toList();
    }

    private static boolean isLike(Pattern names, String field) {
        return names.matcher(Spelling.words(field)).matches();
    }

    /** A sentence. The largest come first, since a stand's whole volume is above that of each of its species. */
    String ofVolume() {
        Map<String, Double> means = new LinkedHashMap<>();
        fields.stream()
                .filter(field -> isLike(VOLUME, field))
                .forEach(field -> means.put(
                        field,
                        values(field)
                                .mapToDouble(text -> Inventory.number(text).orElse(0))
                                .filter(value -> value > 0)
                                .average()
                                .orElse(0)));
        return offer(means.entrySet().stream()
                        .filter(mean -> mean.getValue() > 0)
                        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                        .map(mean -> mean.getKey() + " (mean " + Words.whole(mean.getValue()) + ")")
                        .toList())
                .orElse(
                        layer.fields().isEmpty()
                                ? "The layer has no fields."
                                : "Its fields are " + LayerReader.listed(layer.fields(), MOST_LISTED) + ".");
    }

    Optional<String> ofSpecies() {
        return offer(fields.stream()
                .filter(field -> isLike(SPECIES, field))
                .filter(field -> values(field)
                        .anyMatch(text ->
                                !text.isEmpty() && Inventory.number(text).isEmpty()))
                .toList());
    }

    private Stream<String> values(String field) {
        int index = fields.indexOf(field);
        return parts.stream().map(part -> part.values().get(index));
    }

    private static Optional<String> offer(List<String> likely) {
        return likely.isEmpty()
                ? Optional.empty()
                : Optional.of("Likely fields: " + LayerReader.listed(likely, MOST_OFFERED) + ".");
    }
}
