package dev.forecut.io.gis;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Which features of which file a case takes: the keys of one section under {@code gis}.
 *
 * @param file as it is written, from the case's folder
 * @param layer empty for the only one
 * @param where for each field, the values that are taken
 * @param nameField empty for the feature's id
 * @param epsgCode 0 for none
 */
public record LayerChoice(
        String file, String layer, Map<String, List<String>> where, String nameField, int epsgCode, double minHa) {
    private static final Pattern EPSG = Pattern.compile("(?i)(?:EPSG ?:? ?)?([1-9]\\d{3,5})");

    /** The code in {@code 3005} or {@code EPSG:3005}, or 0 after telling {@code complain} what to change. */
    public static int epsgCode(String text, Consumer<String> complain) {
        Matcher code = EPSG.matcher(text);
        if (code.matches()) {
            return Integer.parseInt(code.group(1));
        }
        complain.accept(
                "\"" + text
                        + "\" is not an EPSG code. Write one such as EPSG:3005; your GIS shows it among the layer's properties.");
        return 0;
    }
}
