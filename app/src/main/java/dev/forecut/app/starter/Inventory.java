package dev.forecut.app.starter;

import dev.forecut.evaluation.Words;
import dev.forecut.io.gis.LayerReader;
import dev.forecut.io.gis.Place;
import dev.forecut.io.gis.Places;
import dev.forecut.io.gis.Stacking;
import dev.forecut.io.read.DenseBlocks;
import dev.forecut.io.table.Fault;
import dev.forecut.io.table.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The standing wood of a layer's blocks, summed over their parts. Whatever it leaves out or assumes is in its warnings. */
final class Inventory {
    static final int PLACEHOLDER_M3_PER_HA = 150;
    private static final int PLACEHOLDER_POINT_HA = 20;
    private static final String ONLY_PRODUCT = "logs";
    private static final String UNKNOWN_SPECIES = "unknown species";
    private static final double LEAST_LIKELY_M3_PER_HA = 15;
    private static final int LONGEST_FIGURE = 16;
    private static final int MOST_NAMED = 5;

    private final LayerReader layer;
    private final boolean isPerHa;
    private final String volumeKey;
    private final String volumeField;
    private final String speciesField;
    private final List<String> fields;
    private final Map<String, String> productOfFolded = new HashMap<>();
    private final List<Stand> stands = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final List<String> bare = new ArrayList<>();
    private final Set<String> withCodes = new LinkedHashSet<>();
    private final Set<String> withOddFigures = new LinkedHashSet<>();
    private final Set<String> withBareParts = new LinkedHashSet<>();
    private final Set<String> withoutSpecies = new LinkedHashSet<>();
    private final List<String> withRepeatedTotal = new ArrayList<>();

    /** Errors are placed at the keys {@code volume}, {@code volume_per_ha} and {@code species}. */
    Inventory(LayerReader layer, LayerBrief brief) {
        this.layer = layer;
        isPerHa = brief.totalM3Field().isEmpty();
        volumeKey = isPerHa ? "volume_per_ha" : "volume";
        String asked = isPerHa ? brief.m3PerHaField() : brief.totalM3Field();
        volumeField = asked.isEmpty() ? "" : layer.field(asked, volumeKey);
        speciesField = brief.speciesField().isEmpty() ? "" : layer.field(brief.speciesField(), "species");
        fields = Stream.of(volumeField, speciesField)
                .filter(field -> !field.isEmpty())
                .distinct()
                .toList();
        List<Place> places = Places.read(layer, fields, isPerHa ? Optional.of(stacking()) : Optional.empty());
        places.forEach(this::add);
        if (stands.isEmpty()) {
            throw layer.error(
                    volumeKey,
                    isPerHa && places.stream().allMatch(place -> place.outline().areaHa() == 0)
                            ? "the blocks of " + layer.shown()
                                    + " are points, which have no area. Name a field of total m³ with --volume."
                            : "no block of " + layer.shown() + " has a volume above 0"
                                    + (withCodes.isEmpty() ? "" : ", but for codes that mean \"no data\"")
                                    + ". Name another field.");
        }
    }

    /** Ground that is drawn twice bears each species once, at the higher of its figures. */
    private Stacking stacking() {
        return new Stacking(
                values -> speciesField.isEmpty() ? "" : Spelling.fold(values.get(fields.indexOf(speciesField))),
                values -> {
                    double m3PerHa = isPlaceholder() ? 0 : number(values.get(0)).orElse(0);
                    return NoData.isSure(m3PerHa, 1) ? 0 : m3PerHa;
                });
    }

    private void add(Place place) {
        OpenedLayer.requireAllLetters(layer, "name", place.name());
        Map<String, Double> m3ByProduct = new LinkedHashMap<>();
        boolean hasBarePart = false;
        boolean hasCode = false;
        for (Place.Part part : place.parts()) {
            double figure = figureOf(part, place);
            String named = place.name() + " ("
                    + StringUtils.abbreviate(isPlaceholder() ? "" : value(part, volumeField), LONGEST_FIGURE) + ")";
            if (NoData.isSure(figure, isPerHa ? 1 : part.areaHa())) {
                withCodes.add(named);
                hasCode = true;
                continue;
            }
            if (NoData.looksLike(figure) || (isPerHa && figure > DenseBlocks.MOST_LIKELY_M3_PER_HA)) {
                withOddFigures.add(named);
            }
            boolean isPlaceholderPoint = isPlaceholder() && place.outline().areaHa() == 0;
            double m3 =
                    Math.round(10 * figure * (isPlaceholderPoint ? PLACEHOLDER_POINT_HA : isPerHa ? part.areaHa() : 1))
                            / 10.0;
            if (m3 > 0) {
                m3ByProduct.merge(productOf(part, place), m3, Double::sum);
            }
            hasBarePart |= figure <= 0;
        }
        if (m3ByProduct.isEmpty()) {
            leftOut.add(place.name());
            if (!hasCode) {
                bare.add(place.name());
            }
            return;
        }
        stands.add(new Stand(place.name(), place.position(), place.outline().areaHa(), m3ByProduct));
        if (hasBarePart) {
            withBareParts.add(place.name());
        }
        if (!isPerHa
                && place.parts().size() > 1
                && place.parts().stream()
                                .map(part -> value(part, volumeField))
                                .distinct()
                                .count()
                        == 1) {
            withRepeatedTotal.add(place.name());
        }
    }

    /** In m³/ha, or in m³ if the field holds totals. */
    private double figureOf(Place.Part part, Place place) {
        if (isPlaceholder()) {
            return PLACEHOLDER_M3_PER_HA;
        }
        String text = value(part, volumeField);
        if (text.isEmpty()) {
            return 0;
        }
        return number(text)
                .orElseThrow(() -> layer.error(
                        volumeKey,
                        "block " + place.name() + " of " + layer.shown() + " has \"" + text + "\" for " + volumeField
                                + ", which is not a number. Mend it, or name another field."));
    }

    static OptionalDouble number(String text) {
        return text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }

    /** Spellings that a case takes for one name are one product. */
    private String productOf(Place.Part part, Place place) {
        if (speciesField.isEmpty()) {
            return ONLY_PRODUCT;
        }
        String species = value(part, speciesField);
        if (species.isEmpty()) {
            withoutSpecies.add(place.name());
            return UNKNOWN_SPECIES;
        }
        OpenedLayer.requireAllLetters(layer, "species", species);
        return productOfFolded.computeIfAbsent(Spelling.fold(species), folded -> species);
    }

    private String value(Place.Part part, String field) {
        return part.values().get(fields.indexOf(field));
    }

    boolean isPlaceholder() {
        return volumeField.isEmpty();
    }

    List<Stand> stands() {
        return stands;
    }

    /** The blocks with no volume. */
    List<String> leftOut() {
        return leftOut;
    }

    List<String> products() {
        return stands.stream()
                .flatMap(stand -> stand.m3ByProduct().keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    double m3() {
        return stands.stream().mapToDouble(Stand::m3).sum();
    }

    double areaHa() {
        return stands.stream().mapToDouble(Stand::areaHa).sum();
    }

    List<Fault> warnings() {
        List<Fault> warnings = new ArrayList<>();
        String lack = volumeField + " is empty, 0 or negative";
        warnOf(
                bare,
                isPlaceholder() ? "left out, as too small to hold wood" : "left out, as " + lack,
                "The case's readme lists them all.",
                warnings);
        warnOf(withBareParts, "with a part that adds no wood, as its " + lack, "Check their volumes.", warnings);
        warnOf(
                withCodes,
                "with a code for \"no data\" in " + volumeField,
                "Such a code counts as no wood, and a block with no other wood is left out. Put the real figures in the layer.",
                warnings);
        warnOf(
                withOddFigures,
                "whose " + volumeField + " is unlikely, or may be a code for \"no data\"",
                "It is taken as it stands. If it is wrong, correct the table volumes.",
                warnings);
        warnOf(
                withRepeatedTotal,
                "with the same " + volumeField + " in every part",
                "The parts are added up. If each has the whole block's volume, correct the table volumes.",
                warnings);
        warnOf(
                withoutSpecies,
                "with wood that has no " + speciesField,
                "It is the product \"" + UNKNOWN_SPECIES + "\".",
                warnings);
        double m3PerHa = m3() / areaHa();
        if (stands.stream().allMatch(stand -> stand.areaHa() > 0)
                && (m3PerHa < LEAST_LIKELY_M3_PER_HA || m3PerHa > DenseBlocks.MOST_LIKELY_M3_PER_HA)) {
            warnings.add(new Fault(
                    layer.shown(),
                    volumeField + " gives " + Words.decimal(m3PerHa)
                            + " m³/ha, which is unlikely. Check that it is in m³, and whether it needs "
                            + (isPerHa ? "--volume" : "--volume-per-ha") + " instead."));
        }
        return warnings;
    }

    private void warnOf(Collection<String> blocks, String what, String mend, List<Fault> warnings) {
        if (!blocks.isEmpty()) {
            warnings.add(new Fault(
                    layer.shown(),
                    Words.count(blocks.size(), "block") + " " + what + ": " + LayerReader.listed(blocks, MOST_NAMED)
                            + ". " + mend));
        }
    }
}
