package dev.forecut.io.batch;

import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Limit;
import dev.forecut.io.yaml.YamlSection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads the list and the grid of a batch file. */
final class RecipesReader {
    private static final int LONGEST_NAME = 100;

    private final Path file;
    private final Faults faults;

    RecipesReader(Path file, Faults faults) {
        this.file = file;
        this.faults = faults;
    }

    List<Recipe> read(YamlSection root) {
        int errorsBefore = faults.errorCount();
        List<YamlSection> listed = root.sections("variants");
        YamlSection grid = root.section("grid");
        Limit.VARIANTS.check(listed.size(), root.place("variants"));
        List<Recipe> recipes = new ArrayList<>();
        for (YamlSection entry : listed) {
            int errorsBeforeEntry = faults.errorCount();
            Recipe recipe = recipe(entry, "");
            if (recipe.changesNothing() && faults.errorCount() == errorsBeforeEntry) {
                faults.warn(
                        recipe.place(), "this variant changes nothing. Give it settings, tables, add, drop or scale.");
            }
            recipes.add(recipe);
        }
        recipes.addAll(cross(grid, root.place("grid")));
        Limit.VARIANTS.check(recipes.size(), root.place("grid"));
        if (recipes.isEmpty() && faults.errorCount() == errorsBefore) {
            root.error("variants", "there are no variants. Add a list under \"variants\", or axes under \"grid\".");
        }
        refuseRepeatedNames(recipes);
        return recipes;
    }

    private Recipe recipe(YamlSection entry, String prefix) {
        String name = entry.required("name", "a short name for it").orElse("").replaceAll("\\s+", " ");
        if (name.length() > LONGEST_NAME) {
            entry.error("name", "the name is over the limit of " + LONGEST_NAME + " characters. Shorten it.");
        }
        return new Recipe(prefix + name, entry.place("name"), List.of(Changes.read(entry, file)));
    }

    /** The combination that changes nothing is the base, which is there already. */
    private List<Recipe> cross(YamlSection grid, String place) {
        List<Recipe> combinations = List.of();
        Map<String, String> axisThatReplaces = new HashMap<>();
        for (String axis : grid.keys()) {
            int errorsBefore = faults.errorCount();
            List<Recipe> options = grid.sections(axis).stream()
                    .map(entry -> recipe(entry, axis + " "))
                    .toList();
            if (options.isEmpty()) {
                if (faults.errorCount() == errorsBefore) {
                    grid.error(axis, "this axis has no options. List them, each with a name.");
                }
                continue;
            }
            options.stream()
                    .flatMap(option -> option.parts().stream())
                    .flatMap(Changes::replaced)
                    .forEach(replaced -> {
                        String other = axisThatReplaces.computeIfAbsent(replaced, key -> axis);
                        if (!other.equals(axis)) {
                            grid.error(
                                    axis,
                                    "the axis " + other + " also sets " + replaced + ". Set it in one axis only.");
                        }
                    });
            Limit.VARIANTS.check((long) Math.max(1, combinations.size()) * options.size() - 1, place);
            combinations = combinations.isEmpty()
                    ? options
                    : combinations.stream()
                            .flatMap(recipe -> options.stream().map(recipe::and))
                            .toList();
        }
        return combinations.stream().filter(recipe -> !recipe.changesNothing()).toList();
    }

    private void refuseRepeatedNames(List<Recipe> recipes) {
        Set<String> names = new HashSet<>();
        for (Recipe recipe : recipes) {
            String name = recipe.name().toLowerCase(Locale.ROOT);
            if (name.equals(Batch.BASE)) {
                faults.error(
                        recipe.place(), "\"" + Batch.BASE + "\" is the name of the unchanged case. Choose another.");
            } else if (!name.isEmpty() && !names.add(name)) {
                faults.error(recipe.place(), "two variants have the name \"" + recipe.name() + "\". Rename one.");
            }
        }
    }
}
