package dev.forecut.io.table;

import dev.forecut.core.model.Keyword;
import java.io.StringWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** The one writer of result tables. */
public final class CsvWriter {
    private static final int DECIMALS = 9;
    private static final CsvFactory CSV = CsvFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
            .build();

    private CsvWriter() {}

    /** A whole table. Numbers are written as numbers, and any other cell as text. */
    public static String write(List<String> header, Stream<? extends List<?>> rows) {
        StringWriter text = new StringWriter();
        write(text, header, rows);
        return text.toString();
    }

    /** The same, row by row to a writer that stays open. */
    public static void write(Writer out, List<String> header, Stream<? extends List<?>> rows) {
        try (JsonGenerator csv = CSV.createGenerator(ObjectWriteContext.empty(), out)) {
            writeRow(csv, header);
            rows.forEachOrdered(row -> writeRow(csv, row));
        }
    }

    /** Nine decimals at most, without an exponent. */
    public static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static void writeRow(JsonGenerator csv, List<?> cells) {
        csv.writeStartArray();
        for (Object cell : cells) {
            if (cell instanceof Number value) {
                csv.writeNumber(number(value.doubleValue()));
            } else {
                csv.writeString(
                        cell instanceof Enum<?> constant ? Keyword.of(constant) : FormulaGuard.add(cell.toString()));
            }
        }
        csv.writeEndArray();
    }
}
