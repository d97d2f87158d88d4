package dev.forecut.io.batch;

import dev.forecut.io.read.BaseCase;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseTable;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import dev.forecut.io.table.Faults;
import dev.forecut.io.yaml.YamlFile;
import dev.forecut.io.yaml.YamlSection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Reads a batch file, and checks the case of every variant as a study would. */
public final class BatchReader {
    /** Of the batch file itself, whatever that of its base. */
    private static final int FORMAT = 1;

    private BatchReader() {}

    /**
     * Reads the file, its base case and the tables that its variants name.
     *
     * @throws BadInputException with every fault found
     */
    public static Batch read(Path file) {
        Faults faults = new Faults();
        YamlSection root =
                YamlFile.read(file, file.toString(), faults).orElseThrow(() -> new BadInputException(faults.errors()));
        root.requireFormat(FORMAT);
        String name = root.text("name").orElse(CaseReader.folderName(file).replaceFirst("(?<=.)\\.[^.]*$", ""));
        Optional<Path> folder = Changes.path(root, "base", "the folder of the base case", file);
        YamlSection settings = root.section("settings");
        List<Recipe> recipes = new RecipesReader(file, faults).read(root);
        root.refuseOtherKeys();
        if (folder.isPresent() && !Files.isDirectory(folder.get())) {
            root.error(
                    "base",
                    "there is no folder " + folder.get() + ". Write the case's path from the batch file's folder.");
        }
        List<Batch.Variant> variants = folder.filter(Files::isDirectory)
                .map(base -> variants(base, settings, recipes, faults))
                .orElse(List.of());
        faults.throwIfAny();
        return new Batch(name, variants, faults.warnings());
    }

    private static List<Batch.Variant> variants(
            Path folder, YamlSection settings, List<Recipe> recipes, Faults faults) {
        Faults ofBase = new Faults();
        Optional<BaseCase> base =
                attempt(() -> Optional.of(new BaseCase(folder, settings, ofBase)), ofBase, faults::error);
        ofBase.warnings().forEach(fault -> faults.warn(fault.place(), fault.message()));
        if (base.isEmpty()) {
            return List.of();
        }
        // A variant may word the base's error differently, as when it has other names to suggest.
        Set<String> faultyPlaces = ofBase.errors().stream().map(Fault::place).collect(Collectors.toSet());
        VariantFaults errors = new VariantFaults(fault -> faultyPlaces.contains(fault.place()));
        VariantFaults warnings = new VariantFaults(Set.copyOf(ofBase.warnings())::contains);
        List<Batch.Variant> variants = new ArrayList<>();
        base.get()
                .forest()
                .ifPresent(forest -> variants.add(new Batch.Variant(Batch.BASE, Batch.BASE, "none", forest, 0)));
        Iterator<String> folders =
                FolderNames.of(recipes.stream().map(Recipe::name).toList()).iterator();
        for (Recipe recipe : recipes) {
            Faults own = new Faults();
            String results = folders.next();
            attempt(
                            () -> recipe.applyTo(base.get(), own),
                            own,
                            (place, message) -> errors.add(recipe.name(), List.of(new Fault(place, message))))
                    .ifPresent(forest -> variants.add(new Batch.Variant(
                            recipe.name(), results, recipe.words(), forest, recipe.addedTo(CaseTable.MARKETS))));
            warnings.add(recipe.name(), own.warnings());
        }
        errors.report(faults::error);
        warnings.report(faults::warn);
        return variants;
    }

    /** Reports the errors of a reading, also where a limit cuts it short. */
    private static <T> Optional<T> attempt(
            Supplier<Optional<T>> reading, Faults own, BiConsumer<String, String> report) {
        Set<Fault> errors = new LinkedHashSet<>();
        try {
            return reading.get();
        } catch (BadInputException overLimit) {
            errors.addAll(overLimit.faults());
            return Optional.empty();
        } finally {
            errors.addAll(own.errors());
            errors.forEach(fault -> report.accept(fault.place(), fault.message()));
        }
    }
}
