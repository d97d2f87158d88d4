package dev.forecut.io.read;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.table.Faults;
import dev.forecut.io.yaml.YamlSection;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A case that is read for a study as it is and then with changes. Its files are read once, and its targets not at all. */
public final class BaseCase {
    private final String folderName;
    private final CaseFolder folder;
    private final YamlSection settings;
    private final CaseNames names;
    private final Optional<ForestCase> forest;

    /** Reads the case with {@code overrides} laid over its case.yaml. Its faults go to {@code faults}. */
    public BaseCase(Path path, YamlSection overrides, Faults faults) {
        folderName = CaseReader.folderName(path);
        folder = new CaseFolder(path, List.of(overrides), faults);
        CaseReader.requireTables(folder, true);
        settings = folder.keys();
        CaseAssembly assembly =
                new CaseAssembly(new FolderTables(folder, faults, true), settings, folder.layers(), folderName, faults);
        names = assembly.names();
        forest = assembly.forStudy();
    }

    /** Empty if the case has faults. */
    public Optional<ForestCase> forest() {
        return forest;
    }

    /** Empty if there are faults. Those that {@code faults} gets include the faults in the base's rows and keys. */
    public Optional<ForestCase> vary(CaseChanges changes, Faults faults) {
        CaseTables tables = new ChangedTables(new FolderTables(folder, faults, true), names, changes, faults);
        return new CaseAssembly(tables, settings.under(changes.settings(), faults), folder.layers(), folderName, faults)
                .forStudy()
                .map(varied -> forest.map(varied::withDrawsOf).orElse(varied));
    }
}
