package dev.forecut.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;

/** Turns the cells of a sheet into the texts that its CSV file would have. */
final class SheetReader {
    /** The digits that a spreadsheet shows. Those beyond are the rounding errors of a formula. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*\\]|[\\\\_*].|(?i:general)");
    private static final Pattern DATE_OR_TIME = Pattern.compile("(?i)[ymdhs]");
    private static final Pattern ZEROS = Pattern.compile("0{2,20}");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final int LAST_DATE = 2_958_465;

    private final Grid grid;
    private final SheetSurvey survey;
    private final boolean awaitsCalculation;
    private final Map<String, Boolean> isDateFormat = new HashMap<>();
    private final Map<Integer, Merged> mergedByColumn = new HashMap<>();
    private int cellsRead;

    /** What a range of merged cells shows in its rows after the first. */
    private record Merged(int lastRow, String text) {}

    SheetReader(String shownName, SheetSurvey survey, boolean awaitsCalculation) {
        this.grid = new Grid(shownName, Grid.SHEET);
        this.survey = survey;
        this.awaitsCalculation = awaitsCalculation;
    }

    Grid read(Sheet sheet) throws IOException {
        try (Stream<org.dhatim.fastexcel.reader.Row> rows = sheet.openStream()) {
            rows.limit(survey.rowsToLastValue()).forEachOrdered(this::add);
        }
        return grid;
    }

    private void add(org.dhatim.fastexcel.reader.Row row) {
        int index = row.getFirstNonEmptyCell()
                .map(cell -> cell.getAddress().getRow())
                .orElse(row.getRowNum() - 1);
        List<String> cells = new ArrayList<>();
        BitSet stored = new BitSet();
        for (Cell cell : row) {
            String text = cell == null ? "" : textOf(cell, cellsRead++);
            stored.set(cells.size(), cell != null && cell.getValue() instanceof BigDecimal && Range.isPlain(text));
            cells.add(grid.cell(text, index + 1));
        }
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
            fillMerged(index, cells, stored);
            grid.add(new Line(index + 1, cells, stored));
        }
    }

    /** A name that is merged down a column stands for each of its rows. */
    private void fillMerged(int row, List<String> cells, BitSet stored) {
        mergedByColumn.values().removeIf(merged -> merged.lastRow() < row);
        mergedByColumn.forEach((column, merged) -> {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, merged.text());
        });
        for (CellRangeAddress range : survey.mergesFrom(row)) {
            int column = range.getFirstColumn();
            if (column < cells.size()) {
                mergedByColumn.put(
                        column,
                        new Merged(range.getLastRow(), stored.get(column) ? CellError.MERGED : cells.get(column)));
            }
        }
    }

    private String textOf(Cell cell, int cellsBefore) {
        Object value = cell.getValue();
        boolean isFormula = cell.getType() == CellType.FORMULA;
        if (value instanceof BigDecimal number) {
            return isFormula && awaitsCalculation && number.signum() == 0
                    ? CellError.UNSAVED
                    : numberText(cell, isFormula ? number.round(SHOWN).doubleValue() : number.doubleValue());
        }
        if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        String text = value == null ? "" : value.toString();
        if (survey.isFormula(cellsBefore) && isUnsaved(text, cellsBefore)) {
            return CellError.UNSAVED;
        }
        if (value == null) {
            // The cells that an array formula fills have no formula of their own.
            return cell.getFormula() != null && !survey.hasSavedText(cellsBefore) ? CellError.UNSAVED : "";
        }
        return TextFile.tidy(ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)))));
    }

    /** A program that does not work formulas out saves nothing for them, or a stand-in and a request to calculate. */
    private boolean isUnsaved(String text, int cellsBefore) {
        return text.isEmpty()
                ? awaitsCalculation || !survey.hasSavedText(cellsBefore)
                : awaitsCalculation && text.equals("0");
    }

    private String numberText(Cell cell, double number) {
        if (!Double.isFinite(number)) {
            return "#NUM!";
        }
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        if (number >= 0 && number <= LAST_DATE && isDate(format)) {
            return PlainSheet.nameOf(cell.asDate());
        }
        String plain = BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        // Block 007 is often the number 7 in the format 000.
        return ZEROS.matcher(format).matches() && number >= 0 && number == Math.rint(number)
                ? "0".repeat(Math.max(0, format.length() - plain.length())) + plain
                : plain;
    }

    private boolean isDate(String format) {
        return isDateFormat.computeIfAbsent(
                format,
                key -> key.contains("[h]")
                        || DATE_OR_TIME
                                .matcher(LITERALS.matcher(key).replaceAll(""))
                                .find());
    }
}
