package dev.forecut.io.read;

import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Names;
import dev.forecut.io.table.Table;
import java.util.List;
import java.util.function.Function;

/**
 * The tables of a case as its folder has them.
 *
 * @param willBeReadAgain whether to keep the cells of each, as variants need them again
 */
record FolderTables(CaseFolder folder, Faults faults, boolean willBeReadAgain) implements CaseTables {
    @Override
    public boolean has(CaseTable table) {
        return folder.has(table);
    }

    @Override
    public String nameOf(CaseTable table) {
        return folder.nameOf(table);
    }

    @Override
    public Table read(CaseTable table, CaseNames names) {
        return folder.read(table, names, faults, willBeReadAgain);
    }

    @Override
    public boolean hasDropped(Function<CaseNames, Names> kind, String name, CaseNames names) {
        return false;
    }

    @Override
    public String systemInBase(String machine) {
        return "";
    }

    @Override
    public List<String> placeholders() {
        return folder.placeholders();
    }

    @Override
    public int format() {
        return folder.format();
    }
}
