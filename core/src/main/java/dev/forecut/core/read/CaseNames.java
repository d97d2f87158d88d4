package dev.forecut.core.read;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Site;
import dev.forecut.core.table.Names;
import dev.forecut.core.table.Row;
import dev.forecut.core.table.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The names that a case's tables define and refer to. */
public record CaseNames(Names periods, Names blocks, Names systems, Names machines, Names mills, Names goods) {
    CaseNames() {
        this(
                new Names("period", "periods.csv"),
                new Names("block", "blocks.csv"),
                new Names("system", "harvesting.csv"),
                new Names("machine", "machines.csv"),
                new Names("mill", "mills.csv"),
                new Names("product or good", "this case"));
    }

    public static CaseNames of(ForestCase forest) {
        CaseNames names = new CaseNames();
        forest.periods().forEach(period -> names.periods.add(period.name()));
        forest.blocks().forEach(block -> names.blocks.add(block.name()));
        forest.systems().forEach(names.systems::add);
        forest.machines().forEach(machine -> names.machines.add(machine.name()));
        forest.mills().forEach(mill -> names.mills.add(mill.name()));
        forest.goods().forEach(names.goods::add);
        return names;
    }

    /** The block or mill that a cell names. */
    public Optional<Site> site(Row row, String column) {
        String name = row.name(column);
        if (blocks.indexOf(name) >= 0) {
            return Optional.of(Site.roadside(blocks.indexOf(name)));
        }
        if (mills.indexOf(name) >= 0) {
            return Optional.of(Site.yard(mills.indexOf(name)));
        }
        if (!name.isEmpty() && blocks.isComplete() && mills.isComplete()) {
            List<String> sites =
                    Stream.concat(blocks.list().stream(), mills.list().stream()).toList();
            row.error(
                    column,
                    "\"" + name + "\" is not a block in blocks.csv or a mill in mills.csv. "
                            + Spelling.suggest(name, sites));
        }
        return Optional.empty();
    }

    Names of(Parameter.Subject subject) {
        return switch (subject) {
            case BLOCK -> blocks;
            case PERIOD -> periods;
            case MACHINE -> machines;
            case MILL -> mills;
            case GOOD -> goods;
        };
    }
}
