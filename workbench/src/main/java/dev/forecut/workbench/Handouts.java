package dev.forecut.workbench;

import dev.forecut.evaluation.report.CrewPages;
import dev.forecut.evaluation.report.ReportPage;
import dev.forecut.evaluation.report.ResultsWorkbook;
import dev.forecut.io.batch.FolderNames;
import dev.forecut.io.files.IcsRevisions;
import dev.forecut.io.files.IcsWriter;
import dev.forecut.io.files.ResultTable;
import dev.forecut.workbench.drafts.Draft;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The allow-list of files that the page may download, from a draft's plan folder and from the study's folder. A name
 * sent by the page is only looked up in this list, and is never used as a path.
 */
record Handouts(Path home) {
    private static final String SAVED = "saved";
    private static final String STUDY = "study";
    private static final List<String> OF_PLAN =
            List.of(ReportPage.FILE, ResultsWorkbook.FILE, CrewPages.FILE, ResultTable.SEQUENCE.file());

    Path studyFolder() {
        return home.resolve(STUDY);
    }

    Path savedFolder(String name) {
        return home.resolve(SAVED).resolve(name);
    }

    /** The folder name to save a draft under. A draft keeps its first folder, and never takes another draft's. */
    String folderNameFor(Draft draft) {
        String name = FolderNames.of(List.of(draft.name()), "draft").get(0);
        return !draft.saved().folder().isEmpty()
                ? draft.saved().folder()
                : Files.exists(savedFolder(name)) ? name + "-" + draft.id() : name;
    }

    /** The downloadable files that exist for the open draft and the study, keyed by the names that the page uses. */
    Map<String, Path> of(@Nullable Draft draft) {
        Map<String, Path> files = new LinkedHashMap<>();
        if (draft != null && !draft.saved().folder().isEmpty()) {
            Path folder = savedFolder(draft.saved().folder());
            Stream<String> calendars = Stream.ofNullable(
                            folder.resolve(IcsWriter.FOLDER).toFile().list())
                    .flatMap(Stream::of)
                    .filter(name -> name.endsWith(IcsRevisions.EXTENSION))
                    .sorted()
                    .map(name -> IcsWriter.FOLDER + "/" + name);
            Stream.concat(OF_PLAN.stream(), calendars)
                    .forEach(name -> files.put(SAVED + "/" + name, folder.resolve(name)));
        }
        files.put(STUDY + "/" + ReportPage.FILE, studyFolder().resolve(ReportPage.FILE));
        files.values().removeIf(file -> !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS));
        return files;
    }
}
