package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.forecut.io.CaseText;
import dev.forecut.io.FormatTwoText;
import dev.forecut.io.table.BadInputException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.AbstractStringAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input in each key, column and table of format 2. */
class RuleFaultsTest {
    private static AbstractStringAssert<?> assertTheFaultOf(CaseText text) {
        return assertThat(catchThrowableOfType(BadInputException.class, () -> text.read(CaseUse.CHECK))
                        .faults())
                .singleElement()
                .asString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            blocks # block,x_km,y_km,finish_by|A,0,0,P9|B,0,0,|C,0,0, # row 2, column finish_by # not a period
            blocks # block,x_km,y_km,finish_by|A,0,0,2027-03-31|B,0,0,|C,0,0, # row 2, column finish_by # Write the period's name
            blocks # block,x_km,y_km,finish_by|A,0,0,N/A|B,0,0,|C,0,0, # row 2, column finish_by # For no deadline, leave the cell empty
            blocks # block,x_km,y_km,deadline|A,0,0,P1|B,0,0,|C,0,0, # row 1, column deadline # Did you mean "finish_by"
            blocks # block,x_km,y_km,road|A,0,0,Main|B,0,0,|C,0,0, # row 2, column road # not a road in roads.csv
            blocks # block,x_km,y_km,road|A,0,0,none|B,0,0,|C,0,0, # row 2, column road # leave the cell empty
            machines # machine,system,start_block,hours_per_day,finishes_start_block|M1,ctl,A,10,A # row 2, column finishes_start_block # Write yes or no
            machines # machine,system,start_block,hours_per_day,finishes_start_block|M1,ctl,East,10,yes # row 2, column start_block # It is a group
            machines # machine,system,start_block,hours_per_day,finishes_start_block|M1,cable,A,10,yes # row 2, column finishes_start_block # cannot cut A
            closures # block,period,closed_to|A,P1,trucks # row 2, column closed_to # all or cutting or hauling
            closures # block,period,closed_to|East,P1,|east,P1,All # row 3, column block # duplicate of row 2
            closures # block,period|Eest,P1 # row 2, column block # Did you mean "East"
            groups # group,block|A,B # row 2, column group # rename the group
            groups # group,block|East,Z # row 2, column block # not a block
            groups # group,block|East,B|,C # row 3, column group # name is missing
            groups # group,block|East,B|East,b # row 3, column group # duplicate of row 2
            groups # group,block|East,B|All,East # row 3, column block # It is a group
            groups # group,block|East,B|Total, # row 3, column group # row of totals
            harvest_limits # block,max_m3|A, # row 2, column min_m3 # Write min_m3, max_m3 or both
            harvest_limits # min_m3|90% # row 2, column min_m3 # Write the volume in m³
            harvest_limits # max_m3|100 % # row 2, column max_m3 # Write the volume in m³
            harvest_limits # max_m3|-500 # row 2, column max_m3 # 0 or more
            harvest_limits # min_m3,max_m3|900,800 # row 2, column max_m3 # Swap them
            harvest_limits # block,max_m3|All,800 # row 2, column block # For all blocks, leave the cell empty
            harvest_limits # block,max_m3|A,300|B,400|Total,700 # row 4, column block # only adds up the others, remove it
            harvest_limits # block,max_m3|Mill,800 # row 2, column block # It is a mill
            harvest_limits # product,max_m3|boards,800 # row 2, column product # not a kind of log
            harvest_limits # product,max_m3|logz,800 # row 2, column product # Did you mean "logs"
            harvest_limits # system,max_m3|M1,800 # row 2, column system # It is a machine
            harvest_limits # from_period,max_m3|P0,800 # row 2, column from_period # not a period
            harvest_limits # to_period,max_m3|31/03/2027,800 # row 2, column to_period # is a date
            harvest_limits # from_period,to_period,max_m3|P2,P1,800 # row 2, column to_period # Swap them
            harvest_limits # period,max_m3|P2,800 # row 1, column period # Did you mean "from_period"
            harvest_limits # group,max_m3|East,800 # row 1, column group # Did you mean "block"
            harvest_limits # min_m3,max|500,800 # row 1, column max # Did you mean "max_m3"
            harvest_limits # 500,800 # row 1 # min_m3,max_m3
            mill_calendar # mill,period,yard_m3|Mil,P1,5 # row 2, column mill # Did you mean "Mill"
            mill_calendar # mill,period,yard_m3|Mill,,5 # row 2, column period # name is missing
            mill_calendar # mill,period,yard_m3|Mill,P1,5|Mill,P1,6 # row 3, column mill # duplicate of row 2
            mill_calendar # mill,period,capacity_m3_per_day|Mill,P1,50% # row 2, column capacity_m3_per_day # is a percentage
            mill_calendar # mill,period,yard_m3|Mill,P1,shut # row 2, column yard_m3 # Write a number
            mill_calendar # mill,period,min_stock_m3|Mill,P1,10 days # row 2, column min_stock_m3 # without a unit
            haul_rates # block,mill,per_m3|,Mill,5 # row 2, column block # name is missing
            haul_rates # block,mill,per_m3|A,B,5 # row 2, column mill # It is a block
            haul_rates # block,mill,per_m3|A,Mill, # row 2, column per_m3 # Write a number
            haul_rates # block,mill,per_m3,product|A,Mill,5,all # row 2, column product # For all products, leave the cell empty
            haul_rates # block,mill,per_m3|C,Mill,5|East,Mill,6 # row 3, column block # row 2 also gives a rate from C
            roads # road|Main|Main # row 3, column road # duplicate of row 2
            roads # road,build_cost|Main,80 k$ # row 2, column build_cost # without a unit
            roads # road,ready|Main,June # row 2, column ready # not a period
            roads # road,after|Main,P1 # row 2, column after # It is a period
            roads # road,after|Main,Main # row 2, column after # comes after itself
            roads # road,after|Spur,Main|Main,Loop|Loop,Main # row 3, column after # Leave this cell empty
            bans # machine,block|ctl,A # row 2, column machine # It is a system
            bans # machine,block|M1,Steep # row 2, column block # or a group in groups.csv
            bans # machine,block|M1,B|M1,B # row 3, column machine # duplicate of row 2
            bans # machine|M1 # row 1, column block # Add it to the header
            targets # block,period,volume_m3|East,P1,5 # row 2, column block # It is a group
            stocks # site,product,volume_m3|East,logs,5 # row 2, column site # It is a group
            """)
    void namesThePlaceAndTheMendOfATablesFault(String table, String rows, String place, String mend) {
        assertTheFaultOf(FormatTwoText.company().table(table, rows))
                .startsWith(table + ".csv, " + place + ": ")
                .contains(mend);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            rules: {finish_started_blocks: always} # rules.finish_started_blocks # Write yes or no
            rules: {unbroken_visits: [A]} # rules.unbroken_visits # single value
            rules: {unbroken_visit: true} # rules.unbroken_visit # Did you mean "unbroken_visits"
            costs: {standby_per_hour: 50%} # costs.standby_per_hour # Write a number
            weights: {broken_m3: -1} # weights.broken_m3 # 0 or more
            uncertainty: [{parameter: price, distribution: normal, cv: 0.1, correlation: -0.5}] # uncertainty[1].correlation # from 0 to 1
            uncertainty: [{parameter: stumpage, distribution: normal, cv: 0.1, only: [East]}] # uncertainty[1].only # It is a group
            """)
    void namesTheLineAndTheMendOfAKeysFault(String line, String key, String mend) {
        assertTheFaultOf(FormatTwoText.yaml(FormatTwoText.company(), line))
                .startsWith("case.yaml, line 2, key " + key + ": ")
                .contains(mend);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            bans # machine,block|M1,A # machines.csv, row 2, column finishes_start_block # Remove the ban
            targets # block,period,volume_m3|C,P1,5 # targets.csv, row 2, column period # needs the road Main, which is not ready until P2
            haul_rate # block,mill,per_m3 # haul_rate.csv # Did you mean haul_rates.csv
            """)
    void namesAFaultBetweenTables(String table, String rows, String place, String mend) {
        assertTheFaultOf(FormatTwoText.withEveryRule().without("haul_rates.csv").table(table, rows))
                .startsWith(place)
                .contains(mend);
    }

    @Test
    void aTargetThatEveryMachineIsBannedFromIsRefused() {
        assertTheFaultOf(FormatTwoText.company()
                        .table("bans", "machine,block|M1,East")
                        .table("targets", "block,period,volume_m3|B,P1,5"))
                .contains("targets.csv, row 2", "banned from B");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
            harvest_limits # min_m3|0.9 # harvest_limits.csv, row 2, column min_m3 # looks like a share
            harvest_limits # block,max_m3|A,300|B,400|,700 # harvest_limits.csv, row 4, column max_m3 # sum of the rows above
            mill_calendar # mill,period|Mill,P1 # mill_calendar.csv, row 2, column mill # For a shutdown, write 0
            mill_calendar # mill,period,yard_m3|Mill,P1,5|Mill,P2,6|Total,,11 # mill_calendar.csv, row 4 # it is skipped
            haul_rates # block,mill,per_m3|A,Mill,850 # haul_rates.csv, row 2, column per_m3 # not in cents
            roads # road|Main # roads.csv, row 2, column road # no block needs
            bans # machine,block|M1,B # blocks.csv, row 3, column block # is banned from it
            case.yaml # costs: {standby_per_hour: 6000} # case.yaml, line 2 # not for a day
            case.yaml # uncertainty: [{parameter: productivity, distribution: normal, cv: 0.1, correlation: 1}] # case.yaml, line 2 # write autocorrelation
            """)
    void warnsOfWhatIsLegalButDoubtful(String file, String text, String place, String mend) {
        CaseText doubtful = file.equals("case.yaml")
                ? FormatTwoText.yaml(FormatTwoText.company(), text)
                : FormatTwoText.company().table(file, text);
        assertThat(doubtful.read(CaseUse.CHECK).warnings())
                .singleElement()
                .asString()
                .startsWith(place)
                .contains(mend);
    }

    @Test
    void warnsOfASlipThatTakesABlockOutOfItsGroup() {
        assertThat(FormatTwoText.withEveryRule()
                        .table("groups", "group,block|East,B|East.,C|West,A")
                        .read(CaseUse.CHECK)
                        .warnings())
                .singleElement()
                .asString()
                .contains("groups.csv, row 3, column group", "Did you mean \"East\"");
    }

    @Test
    void aTableThatCannotBeReadIsOneFault() {
        for (String file : FormatTwoText.withEveryRule().files().keySet()) {
            assertTheFaultOf(FormatTwoText.withEveryRule().file(file, file.endsWith(".csv") ? "" : "["))
                    .startsWith(file);
        }
    }

    @Test
    void groupsAreWrittenOutOnlyUpToALimit() {
        CaseText text = FormatTwoText.company()
                .table(
                        "blocks",
                        "block,x_km,y_km|A,0,0|B,0,0|C,0,0"
                                + IntStream.range(0, 2000)
                                        .mapToObj(block -> "|X" + block + ",0,0")
                                        .collect(Collectors.joining()));
        assertTheFaultOf(text.table("harvest_limits", "max_m3" + "|900".repeat(1300)))
                .contains("harvest_limits.csv, row", "limit of 2,500,000");
    }
}
