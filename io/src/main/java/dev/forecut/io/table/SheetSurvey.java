package dev.forecut.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** What fastexcel does not tell of a sheet: its size before it is read, its merged cells, and which formulas have no value. */
final class SheetSurvey {
    private final String sheet;
    private final Map<Integer, List<CellRangeAddress>> mergesByFirstRow = new HashMap<>();

    /** By their order among the sheet's cells: those of the type that a formula's text has, which may be empty. */
    private final BitSet textFormulas = new BitSet();

    private final BitSet formulas = new BitSet();
    private final BitSet withValue = new BitSet();
    private boolean needsRewriting;

    private int rows;
    private int cells;
    private int rowsToLastValue;
    private int filledRows;
    private int widest;
    private long cellLength;
    private boolean isSharedText;
    private boolean isInCell;

    SheetSurvey(XMLStreamReader reader, String sheet) throws XMLStreamException {
        this.sheet = sheet;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamReader.START_ELEMENT) {
                visit(reader);
            } else if (event == XMLStreamReader.END_ELEMENT) {
                isInCell &= !reader.getLocalName().equals("c");
            } else if (event == XMLStreamReader.CHARACTERS && !reader.isWhiteSpace()) {
                cellLength += reader.getTextLength();
                // A formula and its value are counted together.
                Limit.CELL_LENGTH.check(cellLength / 2, sheet);
            }
        }
        Limit.SHEET_SPAN.check((long) rowsToLastValue * widest, sheet);
    }

    private void visit(XMLStreamReader element) throws XMLStreamException {
        needsRewriting |= PlainSheet.isDateCell(element) || PlainSheet.isSharedFormula(element);
        switch (element.getLocalName()) {
            case "row" -> rows++;
            case "c" -> visitCell(element);
            case "v", "f", "is" -> visitValue(element);
            case "mergeCell" -> {
                CellRangeAddress range = CellRangeAddress.valueOf(element.getAttributeValue(null, "ref"));
                if (range.getLastRow() > range.getFirstRow()) {
                    mergesByFirstRow
                            .computeIfAbsent(range.getFirstRow(), row -> new ArrayList<>())
                            .add(range);
                }
            }
            case "t", "r" -> {}
            default -> cellLength = 0;
        }
    }

    private void visitCell(XMLStreamReader cell) {
        String address = cell.getAttributeValue(null, "r");
        String type = cell.getAttributeValue(null, "t");
        if (address != null) {
            widest = Math.max(widest, new CellAddress(address).getColumn() + 1);
            if (widest > Grid.WIDEST_ROW) {
                throw Limit.COLUMNS.passedAt(sheet);
            }
        }
        textFormulas.set(cells++, "str".equals(type));
        isSharedText = "s".equals(type);
        isInCell = true;
        cellLength = 0;
    }

    private void visitValue(XMLStreamReader value) throws XMLStreamException {
        // Drop-down lists and conditional formats have formulas too.
        if (!isInCell) {
            return;
        }
        (value.getLocalName().equals("f") ? formulas : withValue).set(cells - 1);
        if (rowsToLastValue < rows) {
            rowsToLastValue = rows;
            Limit.ROWS.check(filledRows++, sheet);
        }
        // fastexcel would make up an empty text for every number up to this one.
        if (isSharedText && value.getLocalName().equals("v")) {
            String index = value.getElementText().strip();
            if (!index.isEmpty() && Integer.parseInt(index) > Limit.CELLS.most()) {
                throw new XMLStreamException("a cell names a text that the workbook does not have");
            }
        }
    }

    /** The rows after these are empty, however many are formatted. */
    int rowsToLastValue() {
        return rowsToLastValue;
    }

    boolean isFormula(int cellsBefore) {
        return formulas.get(cellsBefore);
    }

    /** Whether a text was saved for the formula, be it an empty one. */
    boolean hasSavedText(int cellsBefore) {
        return textFormulas.get(cellsBefore) && withValue.get(cellsBefore);
    }

    /** Whether fastexcel can only read the sheet as a {@link PlainSheet}. */
    boolean needsRewriting() {
        return needsRewriting;
    }

    /** The ranges of several rows that start in a row, counted from 0. */
    List<CellRangeAddress> mergesFrom(int row) {
        return mergesByFirstRow.getOrDefault(row, List.of());
    }
}
