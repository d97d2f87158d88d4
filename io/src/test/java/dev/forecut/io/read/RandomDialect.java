package dev.forecut.io.read;

import dev.forecut.io.table.Layout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of the ways in which a spreadsheet might save a clean file, never an ambiguous one. */
final class RandomDialect {
    private final Random random;
    private final String separator;
    private final String decimal;
    private final String thousands;

    RandomDialect(Random random) {
        this.random = random;
        separator = pick(",", ";", "\t");
        decimal = pick(".", ",");
        thousands = pick("", " ", "\u00A0", decimal.equals(".") ? "," : ".");
    }

    void write(Path folder, String name, String text) {
        String charset = pick("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        String saved = (charset.startsWith("UTF") ? pick("", "\uFEFF") : "")
                + (name.endsWith(".csv") ? table(text) : text).replace("\n", pick("\n", "\r\n", "\r"));
        try {
            Files.writeString(folder.resolve(respell(name)), saved, Charset.forName(charset));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private String table(String text) {
        List<List<String>> rows =
                text.lines().map(line -> List.of(line.split(",", -1))).toList();
        List<String> header = rows.get(0);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, header.size()).boxed().toList());
        Collections.shuffle(order, random);
        String end = separator.repeat(random.nextInt(3)) + "\n";
        StringBuilder saved =
                new StringBuilder(pick("", "sep=" + separator + "\n") + pick("", "Année 2027, version 2" + end + end));
        saved.append(
                order.stream().map(header::get).map(this::respell).collect(Collectors.joining(separator, "", end)));
        for (List<String> row : rows.subList(1, rows.size())) {
            saved.append(order.stream()
                            .map(index ->
                                    Layout.holdsNames(header.get(index)) ? row.get(index) : number(row.get(index)))
                            .map(cell -> cell.contains(separator) || random.nextInt(5) == 0 ? '"' + cell + '"' : cell)
                            .collect(Collectors.joining(separator, "", end)))
                    .append(pick("", "", "\n", end));
        }
        return saved.toString();
    }

    /** Four decimals or more, so that each number shows its own style. */
    private String number(String clean) {
        if (clean.isEmpty()) {
            return pick("", "NA", "-");
        }
        BigDecimal value = new BigDecimal(clean);
        String[] parts =
                value.setScale(Math.max(4, value.scale())).toPlainString().split("\\.");
        return parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", thousands) + decimal + parts[1];
    }

    private String respell(String name) {
        return pick(name, name.toUpperCase(Locale.ROOT), name.replace('_', ' '));
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
