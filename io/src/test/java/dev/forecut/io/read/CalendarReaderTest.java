package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.forecut.core.model.WorkCalendar;
import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import dev.forecut.io.table.BadInputException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarReaderTest {
    private static List<String> faults(CaseText text) {
        return catchThrowableOfType(BadInputException.class, text::forest).faults().stream()
                .map(String::valueOf)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[Sat, Sun, Mon]", "[saturday, SUNDAY, mo]", "Sat-Mon", "'Sat to Sun, Mon'"})
    void readsEveryKey(String days) {
        CaseText text = FormatTwoText.yaml(
                CaseText.woods(),
                "moves: {lowbeds: 2}",
                "calendar: {start: 2028-02-29, shift_start: 5:30, working_days: " + days + "}");
        assertThat(text.forest().calendar())
                .isEqualTo(new WorkCalendar(
                                null, Set.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY, DayOfWeek.MONDAY), 330, 2, null)
                        .startingOn(LocalDate.of(2028, 2, 29)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "calendar: {start: 04/01/2027} | calendar.start | as 2027-01-04",
                "calendar: {start: 2027-02-29} | calendar.start | no such day",
                "calendar: {shift_start: 24:00} | calendar.shift_start | 00:00 to 23:59",
                "calendar: {working_days: [Mon, Lundi]} | calendar.working_days | \"Lundi\" is not a day",
                "calendar: {working_days: []} | calendar.working_days | such as [Mon, Tue",
                "calendar: {strat: 2027-01-04} | calendar.strat | start",
                "moves: {lowbeds: 0} | moves.lowbeds | a whole number from 1"
            })
    void aFaultNamesItsPlaceAndItsMend(String line, String key, String mend) {
        assertThat(faults(FormatTwoText.yaml(CaseText.woods(), line)))
                .singleElement()
                .asString()
                .contains("case.yaml, line 2, key " + key, mend);
    }

    @Test
    void formatOneRefusesTheKeys() {
        assertThat(faults(CaseText.woods().yaml("moves: {lowbeds: 1}", "calendar: {start: 2027-01-04}")))
                .hasSize(2)
                .allMatch(fault -> fault.contains("belongs to format 2"));
    }
}
