package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import biweekly.Biweekly;
import biweekly.ICalVersion;
import biweekly.ICalendar;
import biweekly.component.VEvent;
import biweekly.io.ParseWarning;
import dev.forecut.api.Forecut;
import dev.forecut.api.MachineSchedule;
import dev.forecut.api.ProcurementCase;
import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class CalendarTest {
    private static final String START = "--start-date=2028-02-25";

    @TempDir
    Path folder;

    private Path company() {
        return CaseText.company()
                .table("volumes", "block,product,volume_m3|A,logs,500|B,logs,900")
                .writeTo(folder.resolve("case"));
    }

    /** The written files of a folder agree with each other. */
    private static void assertDated(Path results) throws IOException {
        List<Map<String, String>> rows = Invocation.rows(results.resolve("calendar.csv"));
        assertThat(rows.get(0)).containsEntry("start", "2028-02-25T06:00");
        for (int index = 1; index < rows.size(); index++) {
            assertThat(rows.get(index))
                    .containsEntry("start", rows.get(index - 1).get("end"))
                    .containsEntry("from_block", rows.get(index - 1).get("block"));
        }
        assertThat(m3(rows)).isCloseTo(m3(Invocation.rows(results.resolve("schedule.csv"))), within(1e-6));
        assertThat(Invocation.summary(results).get("late_m3").toString()).isEqualTo("0");
        assertThat(results.resolve("crews.html")).content().contains("Fri 25 Feb");
        assertThat(parse(results.resolve("calendars/M1.ics")).getEvents())
                .map(event -> event.getDateEnd().getValue().getRawComponents().toString(true, true))
                .containsExactlyElementsOf(rows.stream()
                        .filter(row -> !row.get("activity").equals("wait"))
                        .map(row -> row.get("end") + ":00")
                        .toList());
    }

    private static double m3(List<Map<String, String>> rows) {
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.get("volume_m3")))
                .sum();
    }

    static ICalendar parse(Path file) throws IOException {
        String text = Files.readString(file);
        assertThat(text.split("\r\n", -1))
                .allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75 && !line.contains("\n"));
        List<List<ParseWarning>> warnings = new ArrayList<>();
        ICalendar calendar = Biweekly.parse(text).warnings(warnings).first();
        assertThat(warnings).allMatch(List::isEmpty);
        assertThat(calendar.validate(ICalVersion.V2_0).getWarnings()).isEmpty();
        return calendar;
    }

    @Test
    void everyCommandThatWritesAScheduleDatesIt() throws IOException {
        Path company = company();
        Path plan = folder.resolve("plan");
        Invocation.into(plan, "plan", company, "--anticipate", START);
        assertDated(plan);
        for (String command : List.of("anticipate", "contracts")) {
            Invocation.into(folder.resolve(command), command, company, "--targets", plan.resolve("targets.csv"), START);
            assertDated(folder.resolve(command));
        }
        Invocation.into(
                folder.resolve("simulate"),
                "simulate",
                company,
                "--plan",
                plan,
                "--response=dispatch",
                "--simulations=1",
                "--trace=1",
                START);
        assertDated(folder.resolve("simulate/trace"));
        assertThat(plan.resolve("calendars/M1.ics"))
                .hasSameBinaryContentAs(folder.resolve("anticipate/calendars/M1.ics"));

        assertThat(Invocation.into(plan, "plan", company, "--anticipate")
                        .get("late_m3")
                        .isNull())
                .isTrue();
        assertThat(List.of("calendar.csv", "crews.html", "calendars"))
                .noneMatch(name -> Files.exists(plan.resolve(name)));
    }

    @Test
    @Tag("slow")
    void aStudyHasItInEachPlanTheWorkbookAndTheReport() throws IOException {
        company();
        Path batch = Files.writeString(
                folder.resolve("batch.yaml"),
                "format: 1\nbase: case\nvariants:\n  - name: dear\n    settings: {costs: {haul_per_m3: 1}}\n");
        Invocation.into(folder.resolve("out"), "batch", batch, "--candidates=0", "--simulations=2", START);
        Path study = folder.resolve("out/dear");
        assertThat(Invocation.summary(study).get("late_m3").toString()).isEqualTo("0");
        assertDated(study.resolve("plans/expected"));
        assertDated(study.resolve("contracts"));
        assertThat(study.resolve("report.html")).content().contains("id=\"calendar\"", "2028-02-25T06:00");
        try (ReadableWorkbook book =
                new ReadableWorkbook(study.resolve("results.xlsx").toFile())) {
            assertThat(book.findSheet("Calendar")
                            .orElseThrow()
                            .read()
                            .get(1)
                            .getCell(1)
                            .asDate())
                    .hasToString("2028-02-25T06:00");
        }
    }

    @Test
    void namesStayText() throws IOException {
        String block = "a;b,c\\n<i>" + "森🌲é".repeat(30);
        List<String> machines = List.of("../<script>x; END:VEVENT", "CON", "森林", "crew", "Crew");
        Path woods = CaseText.woods()
                .table("blocks", "block,x_km,y_km|\"" + block + "\",0,0")
                .table("harvesting", "block,system,m3_per_hour|\"" + block + "\",ctl,10|\"" + block + "\",idle,10")
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day",
                        5,
                        index -> machines.get(index) + (index == 0 ? ",ctl,\"" : ",idle,\"") + block + "\",10")
                .table("targets", "block,period,system,volume_m3|\"" + block + "\",P1,ctl,100")
                .writeTo(folder.resolve("case"));
        Path out = folder.resolve("out");
        Invocation.into(out, "anticipate", woods, START);
        Invocation.into(out, "anticipate", woods, START);
        List<VEvent> events = new ArrayList<>();
        try (Stream<Path> listed = Files.list(out.resolve("calendars"))) {
            List<Path> files = listed.toList();
            assertThat(files)
                    .map(file -> file.getFileName().toString().toLowerCase(Locale.ROOT))
                    .doesNotHaveDuplicates()
                    .doesNotContain("con.ics");
            for (Path file : files) {
                events.addAll(parse(file).getEvents());
            }
        }
        assertThat(events).map(event -> event.getUid().getValue()).hasSize(5).doesNotHaveDuplicates();
        assertThat(events)
                .map(event -> event.getSummary().getValue())
                .contains(machines.get(0) + ": work on " + block, "森林: no work is planned");
        assertThat(out.resolve("crews.html")).content(StandardCharsets.UTF_8).doesNotContain("<script>", "<i>");
    }

    @Test
    void anticipateKeepsItsVerdictAndWarnsOfTheClock() {
        Path woods = FormatTwoText.yaml(CaseText.woods())
                .table("blocks", "block,x_km,y_km,max_machines|A,0,0,1|B,0.1,0,|C,0.2,0,")
                .table("harvesting", "block,system,m3_per_hour|A,one,10|A,two,10|B,one,10|C,two,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,one,A,10|M2,two,C,10")
                .table("closures", "block,period|A,P2")
                .table("targets", "block,period,system,volume_m3|A,P1,one,900|A,P1,two,900|B,P1,one,50|C,P1,two,50")
                .writeTo(folder.resolve("case"));
        Invocation undated = Invocation.of("anticipate", woods, "--out", folder.resolve("out"));
        assertThat(undated.out()).contains("Verdict    feasible");
        assertThat(undated.err()).contains("does not hold by the clock", "waited for room", "before the block closes");
        JsonNode summary = Invocation.into(folder.resolve("out"), "anticipate", woods, START);
        assertThat(summary.get("late_m3").asDouble()).isCloseTo(800, within(1.0));
        assertThat(summary.get("undone_m3").asDouble()).isCloseTo(800, within(1.0));
        assertThat(summary.get("late_work")).hasSize(1);
    }

    @Test
    void aSheetNamesItsPlanAndTellsALayOffFromAWait() throws IOException {
        Path woods = FormatTwoText.yaml(
                        CaseText.woods(),
                        "name: Valley",
                        "calendar: {start: 2027-01-04, working_days: Mon-Fri, shift_start: '18:00'}")
                .table("periods", "period,days|P1,7|P2,28|P3,28|P4,7")
                .table("machine_hours", "machine,period,hours|M1,P2,0|M1,P3,0|M1,P4,20")
                .writeTo(folder.resolve("case"));
        Path targets = Files.writeString(folder.resolve("spring.csv"), "block,period,volume_m3\nA,P1,652\nA,P4,100\n");
        Invocation.into(folder.resolve("out"), "anticipate", woods, "--targets", targets);
        assertThat(Files.readString(folder.resolve("out/crews.html")).replaceAll("(<[^>]*>|\\s)+", " "))
                .contains(
                        "Valley, plan spring.csv",
                        "Work on A 18:00–08:00 next day 65.2 652",
                        "Wait on A . Its next job is planned for P4. 4.8",
                        "Mon 11 Jan 18:00 Mon 8 Mar 18:00 Laid off for 8 weeks, with the machine on A . The crew has no hours in P2 to P3.",
                        "Work on A 18:00–22:00 10.0 100");
    }

    @Test
    void aBadDateIsRefusedBeforeAnyWork() {
        Invocation run = Invocation.of("run", company(), "--start-date=2027-02-29", "--out", folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--start-date: there is no such day");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void theApiTakesAStart() {
        ProcurementCase company = Forecut.readCase(company());
        assertThat(Forecut.anticipate(Forecut.plan(company)).calendar()).isEmpty();
        MachineSchedule schedule =
                Forecut.anticipate(Forecut.planWithFeedback(company.startingOn(LocalDate.of(2028, 2, 25))));
        assertThat(schedule.calendar().get(0).start()).hasToString("2028-02-25T06:00");
        assertThat(schedule.lateM3()).isZero();
    }
}
