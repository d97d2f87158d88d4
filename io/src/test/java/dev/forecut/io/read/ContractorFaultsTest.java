package dev.forecut.io.read;

import static dev.forecut.io.FormatThreeText.company;
import static dev.forecut.io.FormatThreeText.withEveryTerm;
import static dev.forecut.io.FormatThreeText.withTerms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.forecut.io.CaseText;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad and doubtful input in each key, column and table of format 3. */
class ContractorFaultsTest {
    private static AbstractStringAssert<?> assertTheFaultOf(CaseText text) {
        return assertThat(catchThrowableOfType(BadInputException.class, () -> text.read(CaseUse.CHECK))
                        .faults())
                .singleElement()
                .asString();
    }

    private static AbstractStringAssert<?> assertTheWarningOf(CaseText text) {
        return assertThat(text.read(CaseUse.CHECK).warnings()).singleElement().asString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            home # Nowhere # or a base in bases.csv
            home # East # It is a group
            home # none # leave the cell empty
            travel_cost_per_km # -3 # 0 or more
            travel_cost_per_km # 3 $/mile # without a unit
            camp_cost_per_shift # yes # Write a number
            shift_hours # 0 # from 0.25 to 24
            shift_hours # 600 # from 0.25 to 24
            max_home_km # 50 miles # without a unit
            hire_cost_per_period # 9000 per year # without a unit
            contract_cost # -1 # 0 or more
            min_contract_periods # 1.5 # whole number from 1 to 3
            min_contract_periods # 4 # whole number from 1 to 3
            hired_until # P9 # not a period
            hired_until # 2027-01-31 # is a date
            working_days # 5 # not a day of the week
            crew_base,base # A,A # Did you mean "home"
            camp_cost # 400 # Did you mean "camp_cost_per_shift"
            """)
    void aBadTermIsOneError(String columns, String cells, String mend) {
        assertTheFaultOf(withTerms(columns, cells))
                .contains("machines.csv", "column " + columns.substring(columns.indexOf(',') + 1), mend);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            bases # base|Town|Town # row 3, column base # duplicate of row 2
            bases # base|Mill # row 2, column base # rename one
            bases # base,x_km|Town,3 # row 2, column y_km # Give both
            machines # machine,system,start_block,hours_per_day|M1,ctl,Town,10 # row 2, column start_block # or a base
            machines # machine,system,start_block,hours_per_day,finishes_start_block|M1,ctl,Mill,10,yes # column finishes_start_block # not a block
            machines # machine,system,start_block,hours_per_day,finishes_start_block,home,max_home_km|M1,ctl,A,10,yes,C,50 # column finishes_start_block # Raise max_home_km
            machine_rates # machine,cost_per_m3|M9,5 # row 2, column machine # not a machine
            machine_rates # machine,block,cost_per_m3|M1,all,5 # row 2, column block # leave the cell empty
            machine_rates # machine,block,cost_per_m3|M1,A, # row 2, column m3_per_hour # changes nothing
            machine_rates # machine,m3_per_hour|M1,0 # row 2, column m3_per_hour # above 0
            machine_rates # machine,cost_per_m3|M1,-5 # row 2, column cost_per_m3 # 0 or more
            machine_rates # machine,surcharge_per_m3|M1,10% # row 2, column surcharge_per_m3 # percentage
            machine_rates # machine,block,cost_per_m3|M1,B,5|M1,b,6 # row 3, column machine # duplicate of row 2
            machine_rates # machine,group,cost_per_m3|M1,East,5 # row 1, column group # Did you mean "block"
            time_off # machine,from,to|M9,2027-01-05,2027-01-06 # row 2, column machine # not a machine
            time_off # machine,from,to|all,2027-01-05,2027-01-06 # row 2, column machine # leave the cell empty
            time_off # crew,from,to|M1,2027-01-05,2027-01-06 # row 1, column crew # Did you mean "machine"
            time_off # from,to|2027-01-05, # row 2, column to # the same date under from and to
            time_off # from,to|1/5/2027,2027-01-06 # row 2, column from # not a date
            time_off # from,to|P1,2027-01-06 # row 2, column from # not a date
            time_off # from,to|2027-01-05 12:00,2027-01-06 # row 2, column from # not a date
            time_off # from,to|2027-01-05,2027-02-30 # row 2, column to # no such day
            time_off # from,to|2027-01-06,2027-01-05 # row 2, column to # Swap them
            time_off # from|2027-01-06 # row 1, column to # required column is missing
            blocks # block,x_km,y_km,cut_until|A,0,0,2027-01-31|B,40,0,|C,80,0, # row 2, column cut_until # is a date
            blocks # block,x_km,y_km,expiry|A,0,0,P1|B,40,0,|C,80,0, # row 1, column expiry # Did you mean "cut_until"
            mills # mill,x_km,y_km,min_stock_days|Mill,0,10,3 # row 2, column min_stock_days # which is empty for this mill
            mills # mill,x_km,y_km,min_stock_days|Mill,0,10,2 weeks # row 2, column min_stock_days # without a unit
            harvest_limits # machine,min_m3|ctl,500 # row 2, column machine # It is a system
            harvest_limits # crew,min_m3|M1,500 # row 1, column crew # Did you mean "machine"
            harvested # block,period,volume_m3,finished|A,P1,0,nearly # row 2, column finished # Write yes or no
            harvested # block,period,volume_m3,finished|A,P1,0,yes # row 2, column period # before the first period
            harvested # block,period,volume_m3,machine|A,P1,0,M9 # row 2, column machine # not a machine
            """)
    void aBadCellIsOneError(String table, String rows, String place, String mend) {
        assertTheFaultOf(company().table(table, rows)).contains(table + ".csv", place, mend);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            case.yaml # Whitehorse # Whitehorze # Did you mean America/Whitehorse
            case.yaml # America/Whitehorse # Yukon time # Write its region and city
            case.yaml # start: 2027-01-04, # '' # must say when its first period begins
            case.yaml # 2027-01-04 # 4/1/2027 # not a date
            blocks.csv # cut_until|A,0,0,|B,40,0,P2 # left_m3|A,0,0,50|B,40,0, # says that A is finished
            bases.csv # Depot,90,0 # Depot,, # no distance between Depot and C
            """)
    void aBadChangeToAWholeCaseIsOneError(String file, String before, String after, String mend) {
        CaseText text = withEveryTerm();
        assertTheFaultOf(text.file(
                        file, text.files().get(file).replace(before.replace('|', '\n'), after.replace('|', '\n'))))
                .contains(mend);
    }

    @Test
    void namesThatContradictEachOtherAreErrors() {
        assertTheFaultOf(company()
                        .table("groups", "group,block|East,B|East,C|Far,C")
                        .table("machine_rates", "machine,block,cost_per_m3|M1,East,5|M1,Far,6"))
                .contains("row 3, column cost_per_m3", "on C, which is in both groups");
        assertTheFaultOf(company()
                        .table("harvesting", "block,system,m3_per_hour|A,ctl,10|B,cable,10")
                        .table("harvest_limits", "machine,system,max_m3|M1,cable,500"))
                .contains("column system", "M1 is of the system ctl");
        assertTheFaultOf(withEveryTerm().table("stocks", "site,product,volume_m3|Town,logs,5"))
                .contains("It is a base");
    }

    /** A m³ sells for 50 at most, so a shift of M1 yields 5,000 and a period 70,000. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            travel_cost_per_km # 3 # has no home
            shift_hours # 12 # has no home
            max_home_km # 5 # has no home
            home,camp_cost_per_shift # A,400 # never camps
            home,travel_cost_per_km,camp_cost_per_shift # A,3,0 # For no camp
            home,travel_cost_per_km # A,300 # in cents
            home,travel_cost_per_km,camp_cost_per_shift # A,3,9000 # not for a month
            home,max_home_km # A,60000 # looks like metres
            hire_cost_per_period # 40000 # not for a year
            contract_cost # 800000 # not in cents
            hired_until # P1 # not for hire
            """)
    void aDoubtfulTermIsOneWarning(String columns, String cells, String words) {
        assertTheWarningOf(withTerms(columns, cells))
                .contains("machines.csv, row 2, column " + columns.substring(columns.lastIndexOf(',') + 1), words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            bases # base,x_km,y_km|Town,5,5 # base # no machine has its home at "Town"
            machine_rates # machine,m3_per_hour|M1,1200 # m3_per_hour # unlikely rate
            machine_rates # machine,cost_per_m3|M1,2200 # cost_per_m3 # not in cents
            machine_rates # machine,surcharge_per_m3|M1,900 # surcharge_per_m3 # not in cents
            time_off # from,to|2026-07-01,2026-07-09 # from # begins on 2027-01-04
            time_off # from,to|2027-02-15,2027-02-15 # from # ends on 2027-02-14
            blocks # block,x_km,y_km,finish_by,cut_until|A,0,0,P3,P2|B,40,0,P2,P2|C,80,0,, # finish_by # the permit ends with P2
            mills # mill,x_km,y_km,capacity_m3_per_day,min_stock_days|Mill,0,10,0.1,400 # min_stock_days # If this is a volume
            mills # mill,x_km,y_km,capacity_m3_per_day,min_stock_days|Mill,0,10,0,4 # min_stock_days # asks for no stock
            mills # mill,x_km,y_km,capacity_m3_per_day,min_stock_days|Mill,0,10,100,30 # min_stock_days # 3,000 m³ at the end of P1
            harvest_limits # machine,min_m3|M1,9000 # min_m3 # Only 1,500 m³
            """)
    void aDoubtfulCellIsOneWarning(String table, String rows, String column, String words) {
        assertTheWarningOf(company().table(table, rows)).contains(table + ".csv, row 2, column " + column, words);
    }

    @Test
    void termsThatLeaveNoRoomForWorkGetAWarning() {
        assertTheWarningOf(withTerms("home,max_home_km", "A,50")).contains("cut \"C\" lives too far", "max_home_km");
        assertThat(withTerms("home,max_home_km", "Mill,5").read(CaseUse.CHECK).warnings())
                .first()
                .asString()
                .contains("so the machine cannot work");
        assertTheWarningOf(
                        withTerms("min_contract_periods", "2").table("machine_hours", "machine,period,hours|M1,P2,0"))
                .contains("covers P1, P3");
        assertTheWarningOf(company()
                        .table("time_off", "from,to|2027-01-04,2027-01-15")
                        .table("machine_hours", "machine,period,hours|M1,P1,40"))
                .contains("machine_hours.csv, row 2", "off on every working day of P1");
        assertTheWarningOf(company()
                        .table("blocks", "block,x_km,y_km,cut_until|A,0,0,|B,40,0,P1|C,80,0,")
                        .table("closures", "block,period|B,P1"))
                .contains("row 3, column cut_until", "never cut");
    }

    @Test
    void aBaseInMetresGetsAWarning() {
        assertTheWarningOf(withTerms("home", "Town").table("bases", "base,x_km,y_km|Town,22000,43000"))
                .contains("bases.csv", "look like metres");
    }

    /** Each stand-in that a fault leaves, such as an index of -1 or NaN, meets each reader. */
    @Test
    void noFaultInAnyOneCellOrTableCrashesTheReading(@TempDir Path folder) {
        CaseText whole = withEveryTerm();
        whole.writeTo(folder);
        whole.files().forEach((file, text) -> {
            for (MatchResult cell :
                    Pattern.compile("[\\w.-]+").matcher(text).results().toList()) {
                for (String wrong : cell.group().matches("[\\d.]+") ? List.of("x", "1e12") : List.of("")) {
                    new CaseText()
                            .file(file, text.substring(0, cell.start()) + wrong + text.substring(cell.end()))
                            .writeTo(folder);
                    assertThat(faultsOf(folder))
                            .allSatisfy(fault -> assertThat(fault.toString()).doesNotContain("NaN"));
                }
            }
            new CaseText().file(file, "").writeTo(folder);
            assertThat(faultsOf(folder)).isNotEmpty();
            new CaseText().file(file, text).writeTo(folder);
        });
    }

    private static List<Fault> faultsOf(Path folder) {
        try {
            return CaseReader.read(folder, CaseUse.CHECK).warnings();
        } catch (BadInputException refused) {
            return refused.faults();
        }
    }
}
