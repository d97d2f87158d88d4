package dev.forecut.io.read;

import dev.forecut.io.table.Names;
import dev.forecut.io.table.Table;
import java.util.List;
import java.util.function.Function;

/** Where one reading of a case gets its tables. */
interface CaseTables {
    int format();

    boolean has(CaseTable table);

    /** The file or sheet, for messages. */
    String nameOf(CaseTable table);

    /** The tables that define names are read before those that refer to them, and {@code names} has those so far. */
    Table read(CaseTable table, CaseNames names);

    /** The tables read so far whose figures are marked as made up. */
    List<String> placeholders();

    /** The name of the system that the base case states for a machine. It is empty if this is no variant, or the base has no such machine. */
    String systemInBase(String machine);

    /** Whether a name is one of a base case that this variant of it no longer has. */
    boolean hasDropped(Function<CaseNames, Names> kind, String name, CaseNames names);
}
