package dev.forecut.io.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** Gathers errors and warnings, so that the user sees all of them at once. */
public final class Faults {
    public static final int MOST_LISTED = 1000;
    private static final int LONGEST_TEXT = 800;
    private static final Pattern CONTROL = Pattern.compile("\\p{Cc}");

    private final Set<Fault> errors = new LinkedHashSet<>();
    private final Set<Fault> warnings = new LinkedHashSet<>();

    /** Notes an error, or throws them all if there are already more than anyone would read. */
    public void error(String place, String message) {
        if (errors.size() >= MOST_LISTED) {
            errors.add(fault(place, "the check stops here, at its limit of 1,000 faults. Mend those above first."));
            throwIfAny();
        }
        errors.add(fault(place, message));
    }

    public void warn(String place, String message) {
        if (warnings.size() < MOST_LISTED) {
            warnings.add(fault(place, message));
        } else if (warnings.size() == MOST_LISTED) {
            warnings.add(
                    fault(place, "there are more warnings from here on, past the limit of 1,000 that are listed."));
        }
    }

    public int errorCount() {
        return errors.size();
    }

    public List<Fault> errors() {
        return List.copyOf(errors);
    }

    public List<Fault> warnings() {
        return List.copyOf(warnings);
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new BadInputException(errors());
        }
    }

    private static Fault fault(String place, String message) {
        return new Fault(oneLine(place), oneLine(message));
    }

    /** Messages quote cells, which may be long and may hold line ends or terminal codes. */
    private static String oneLine(String text) {
        return CONTROL.matcher(StringUtils.abbreviateMiddle(text, "…", LONGEST_TEXT))
                .replaceAll("\uFFFD");
    }
}
