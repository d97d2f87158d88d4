package dev.forecut.io.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;

/** An .xlsx workbook, held packed in memory. Only the sheets that are asked for are read. */
public final class WorkbookFile {
    private final String file;
    private final WorkbookParts parts;
    private final Map<String, Sheet> sheets = new LinkedHashMap<>();

    private WorkbookFile(byte[] bytes, String file) throws IOException, XMLStreamException {
        this.file = file;
        this.parts = new WorkbookParts(bytes, file);
        unpack(bytes).getSheets().forEach(sheet -> sheets.put(sheet.getName(), sheet));
    }

    private ReadableWorkbook unpack(byte[] bytes) throws IOException {
        return new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(parts.hasStyles(), false));
    }

    public static Optional<WorkbookFile> open(Path path, String shownName, Faults faults) {
        return TextFile.bytes(path, shownName, Limit.FILE_MB, faults)
                .flatMap(bytes -> attempt(() -> new WorkbookFile(bytes, shownName), shownName, faults));
    }

    public List<String> sheetNames() {
        return List.copyOf(sheets.keySet());
    }

    public String placeOf(String sheetName) {
        return file + ", sheet " + sheetName;
    }

    public Optional<Grid> read(String sheetName, Faults faults) {
        Sheet sheet = Objects.requireNonNull(sheets.get(sheetName));
        String place = placeOf(sheetName);
        return attempt(() -> cellsOf(sheet, place), place, faults);
    }

    private Grid cellsOf(Sheet sheet, String place) throws IOException, XMLStreamException {
        SheetSurvey survey = parts.survey(sheet.getId(), place);
        Sheet readable = survey.needsRewriting()
                ? unpack(parts.withPlainSheet(sheet.getId()))
                        .findSheet(sheet.getName())
                        .orElseThrow()
                : sheet;
        return new SheetReader(place, survey, parts.awaitsCalculation()).read(readable);
    }

    /** The sheet with a table's name, or else the only sheet. */
    Optional<Grid> readOne(String table, Faults faults) {
        Optional<String> name = sheets.keySet().stream()
                .filter(sheet -> sheets.size() == 1 || Spelling.key(sheet).equals(Spelling.key(table)))
                .findFirst();
        if (name.isEmpty()) {
            faults.error(
                    file,
                    "there are several sheets. Name the one to read \"" + table + "\", or save it as a CSV file.");
        }
        return name.flatMap(sheet -> read(sheet, faults));
    }

    /** The libraries answer a damaged workbook with exceptions of many kinds. */
    private static <T> Optional<T> attempt(Callable<T> reading, String place, Faults faults) {
        try {
            return Optional.of(reading.call());
        } catch (BadInputException overLimit) {
            throw overLimit;
        } catch (Exception unreadable) {
            faults.error(
                    place,
                    "this cannot be read as an .xlsx workbook: it is damaged, has a password, or is of another kind. Open it in a spreadsheet program, and save it as an Excel workbook without a password.");
            return Optional.empty();
        }
    }
}
