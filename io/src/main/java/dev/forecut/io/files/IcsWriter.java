package dev.forecut.io.files;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.schedule.CrewCalendar;
import dev.forecut.core.schedule.CrewCalendar.Activity;
import dev.forecut.core.schedule.CrewCalendar.Row;
import dev.forecut.io.batch.FolderNames;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes an iCalendar file (RFC 5545) for each machine, with an event for each move and each stretch of work. Times have the case's zone, or none. */
public final class IcsWriter {
    public static final String FOLDER = "calendars";

    private static final int MOST_OCTETS = 75;
    static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss", Locale.ROOT);

    private final ForestCase forest;
    private final CrewCalendar calendar;
    private final String machine;
    private final @Nullable IcsZone zone;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, Integer> eventsAlike = new HashMap<>();

    private IcsWriter(ForestCase forest, CrewCalendar calendar, String machine) {
        this.forest = forest;
        this.calendar = calendar;
        this.machine = machine;
        String zoneName = forest.calendar().zone();
        zone = zoneName == null ? null : new IcsZone(ZoneId.of(zoneName));
    }

    /** By machine. */
    public static List<String> fileNames(ForestCase forest) {
        return FolderNames.of(forest.machines().stream().map(Machine::name).toList(), "machine").stream()
                .map(name -> FOLDER + "/" + name + IcsRevisions.EXTENSION)
                .toList();
    }

    /** The text of each file, by name. */
    public static Map<String, String> files(ForestCase forest, CrewCalendar calendar) {
        Map<String, String> files = new LinkedHashMap<>();
        List<String> names = fileNames(forest);
        for (int machine = 0; machine < names.size(); machine++) {
            files.put(
                    names.get(machine),
                    new IcsWriter(forest, calendar, forest.machine(machine).name()).write(calendar.rowsOf(machine)));
        }
        return files;
    }

    private String write(List<Row> rows) {
        line("BEGIN:VCALENDAR");
        line("VERSION:2.0");
        line("PRODID:-//Forecut//Calendar//EN");
        line("X-WR-CALNAME:" + escaped(machine));
        if (zone != null) {
            zone.definition(
                            firstDay(),
                            calendar.periodStarts().get(forest.periods().size()))
                    .forEach(this::line);
        }
        rows.stream().filter(row -> row.activity() != Activity.WAIT).forEach(this::event);
        if (rows.isEmpty()) {
            // A calendar must have a component.
            begin("idle", "no work is planned", 0);
            line("DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(firstDay()));
            line("TRANSP:TRANSPARENT");
            line("END:VEVENT");
        }
        line("END:VCALENDAR");
        return text.toString();
    }

    private void event(Row row) {
        String block = forest.block(row.block()).name();
        String period = forest.period(row.step().period()).name();
        String hours = String.format(Locale.ROOT, "%,.1f hours", row.hours());
        boolean isWork = row.activity() == Activity.WORK;
        begin(
                String.join("\0", period, isWork ? "work" : "move", block),
                (isWork ? "work on " : row.activity() == Activity.LOWBED ? "lowbed to " : "drive to ") + block,
                ChronoUnit.MINUTES.between(newYear(), row.start()) + ChronoUnit.MINUTES.between(newYear(), row.end()));
        if (zone == null) {
            line("DTSTART:" + TIME.format(row.start()));
            line("DTEND:" + TIME.format(row.end()));
        } else {
            zone.times(row.start(), row.end()).forEach(this::line);
        }
        line("LOCATION:" + escaped(block));
        line("DESCRIPTION:"
                + escaped(
                        isWork
                                ? String.format(Locale.ROOT, "%,.0f m³ in %s on shift, ", row.m3(), hours)
                                        + (calendar.isLate(row) ? "late from " : "for ") + period + "."
                                : hours + " from "
                                        + forest.block(row.fromBlock()).name() + "."));
        line("END:VEVENT");
    }

    /**
     * An event keeps its UID when its times change. Its stamp reads no clock, so that a file does not depend on when it was written. It is
     * the start of the period {@code now}, and a second more for each minute by which the event begins or ends later. So an event that
     * is put off, or is planned again later in the year, counts as newer. {@link IcsRevisions} sees to other changes.
     */
    private void begin(String identity, String what, long minutesIntoYear) {
        LocalDateTime stamp = calendar.periodStarts().get(forest.soFar().now()).plusSeconds(minutesIntoYear);
        String name = String.join(
                "\0",
                forest.settings().name(),
                String.valueOf(firstDay().getYear()),
                machine,
                identity,
                String.valueOf(eventsAlike.merge(identity, 1, Integer::sum)));
        line("BEGIN:VEVENT");
        line("UID:" + UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)));
        text.append(revision(stamp, ChronoUnit.SECONDS.between(newYear(), stamp)));
        line("SUMMARY:" + escaped(machine + ": " + what));
    }

    /** The two lines by which a calendar program tells the newer of two events. */
    static String revision(LocalDateTime stamp, long sequence) {
        return "DTSTAMP:" + TIME.format(stamp) + "Z\r\nSEQUENCE:" + Math.min(sequence, Integer.MAX_VALUE) + "\r\n";
    }

    private LocalDateTime newYear() {
        return firstDay().withDayOfYear(1);
    }

    private LocalDateTime firstDay() {
        return calendar.periodStarts().get(0).toLocalDate().atStartOfDay();
    }

    /** A text value can hold no control character but a tab. */
    private static String escaped(String value) {
        return value.replaceAll("[\\\\;,]", "\\\\$0")
                .replaceAll("\\R", "\\\\n")
                .replaceAll("[\\p{Cntrl}&&[^\\t]]", " ");
    }

    /** Folds by octets, and never within a character. */
    private void line(String content) {
        int octets = 0;
        for (int letter : content.codePoints().toArray()) {
            int size = Character.toString(letter).getBytes(StandardCharsets.UTF_8).length;
            if (octets + size > MOST_OCTETS) {
                text.append("\r\n ");
                octets = 1;
            }
            text.appendCodePoint(letter);
            octets += size;
        }
        text.append("\r\n");
    }
}
