package dev.forecut.io.read;

import dev.forecut.io.table.Faults;
import dev.forecut.io.yaml.YamlFile;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells whether a case has been changed on disk, without reading its tables. */
public final class CaseFiles {
    private CaseFiles() {}

    /** A text that changes whenever one of the case's files does: those in its folder, and its GIS layers wherever they are. */
    public static String stamp(Path folder) {
        return Stream.concat(filesIn(folder), layers(folder).flatMap(CaseFiles::withCompanions))
                .map(file -> file.toAbsolutePath().normalize() + " "
                        + file.toFile().length() + " " + file.toFile().lastModified())
                .sorted()
                .collect(Collectors.joining("\n"));
    }

    /** Spreadsheet programs keep a lock file beside one that is open, which is no change. */
    private static Stream<Path> filesIn(Path folder) {
        return Stream.ofNullable(folder.toFile()
                        .listFiles(file -> file.isFile() && !file.getName().matches("(?s)[.~].*")))
                .flatMap(Stream::of)
                .map(File::toPath);
    }

    private static Stream<Path> layers(Path folder) {
        return filesIn(folder)
                .filter(CaseFolder::isSettings)
                .flatMap(settings -> YamlFile.read(settings, SettingsReader.FILE, new Faults()).stream())
                .map(root -> root.section(GisLayers.KEY))
                .flatMap(gis -> gis.keys().stream().flatMap(layer -> gis.section(layer).text("file").stream()))
                .flatMap(name -> resolved(folder, name));
    }

    private static Stream<Path> resolved(Path folder, String name) {
        try {
            return Stream.of(folder.resolve(name.replace('\\', '/')).toAbsolutePath());
        } catch (InvalidPathException noPath) {
            return Stream.of();
        }
    }

    /** A shapefile is several files with one stem, and a GeoPackage may have a log beside it. */
    private static Stream<Path> withCompanions(Path layer) {
        String stem = CaseReader.fileStem(layer);
        return Stream.ofNullable(layer.getParent())
                .flatMap(CaseFiles::filesIn)
                .filter(file -> CaseReader.fileStem(file).equals(stem));
    }
}
