package dev.forecut.io.batch;

import dev.forecut.io.table.Fault;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The errors or the warnings of the variants' cases: each once, with the variants that have it, and none of the base's. */
final class VariantFaults {
    private static final int MOST_NAMED = 3;

    private final Predicate<Fault> isOfBase;
    private final Map<Fault, List<String>> variantsWith = new LinkedHashMap<>();

    VariantFaults(Predicate<Fault> isOfBase) {
        this.isOfBase = isOfBase;
    }

    void add(String variant, List<Fault> faults) {
        faults.stream()
                .filter(isOfBase.negate())
                .forEach(fault -> variantsWith
                        .computeIfAbsent(fault, key -> new ArrayList<>())
                        .add(variant));
    }

    void report(BiConsumer<String, String> report) {
        variantsWith.forEach((fault, variants) -> report.accept(
                (variants.size() == 1 ? "variant " : "variants ")
                        + variants.stream().limit(MOST_NAMED).collect(Collectors.joining("\", \"", "\"", "\""))
                        + (variants.size() > MOST_NAMED ? " and " + (variants.size() - MOST_NAMED) + " more" : "")
                        + ", " + fault.place(),
                fault.message()));
    }
}
