package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.io.CaseText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitSlipsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            distances # from,to,km|A,B,40000|A,Mill,12000 # km # This holds for 2 rows
            periods # period,days,productivity_factor|P1,10,95 # productivity_factor # write 0.95
            periods # period,days,harvest_cost_factor|P1,10,110 # harvest_cost_factor # percentage
            periods # period,days,haul_cost_factor|P1,10,110 # haul_cost_factor # percentage
            periods # period,days,decay_factor|P1,10,50 # decay_factor # percentage
            periods # period,days|P1,672 # days # hours
            periods # period,days,lowbed_hours|P1,10,4800 # lowbed_hours # minutes
            machines # machine,system,start_block,hours_per_day,move_factor|M1,ctl,A,10,95 # move_factor # percentage
            machine_hours # machine,period,hours|M1,P1,6000 # hours # minutes
            harvesting # block,system,m3_per_hour|A,ctl,900|B,ctl,9|C,ctl,9 # m3_per_hour # one hour
            harvesting # block,system,m3_per_hour,cost_per_m3|A,ctl,9,1800|B,ctl,9|C,ctl,9 # cost_per_m3 # cents
            volumes # block,product,volume_m3|A,logs,9000000 # volume_m3 # litres
            targets # block,period,volume_m3|A,P1,9000000 # volume_m3 # litres
            mills # mill,x_km,y_km,capacity_m3_per_day|Mill,0,10,400000 # capacity_m3_per_day # year
            mills # mill,x_km,y_km,holding_per_m3_day|Mill,0,10,12 # holding_per_m3_day # 30 days
            yields # mill,product,output,per_m3|Mill,logs,lumber,45 # per_m3 # write 0.45
            stocks # site,product,volume_m3,age_days|A,logs,5,2000 # age_days # hours
            markets # mill,good,kind,quantity,price,shortage_cost|Mill,logs,contract,9,60,999999 # shortage_cost # dwarfs
            """)
    void warnsOnceOfAColumn(String table, String rows, String column, String words) {
        assertThat(CaseText.company().table(table, rows).read(CaseUse.CHECK).warnings())
                .singleElement()
                .asString()
                .startsWith(table + ".csv, row 2, column " + column + ":")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            uncertainty: [{parameter: price, distribution: normal, cv: 10}] # cv # write 0.1
            uncertainty: [{parameter: price, distribution: lognormal, cv: 5}] # cv # write 0.1
            uncertainty: [{parameter: price, distribution: normal, cv: 0.8}] # cv # from 1 to 1.040
            uncertainty: [{parameter: price, distribution: uniform, min: 90, max: 110}] # max # 0.9 and 1.1
            uncertainty: [{parameter: price, distribution: triangular, min: 90, mode: 95, max: 110}] # max # 0.9 and 1.1
            uncertainty: [{parameter: price, distribution: uniform, min: 0, max: 0.1}] # max # a change
            moves: {road_factor: 130} # road_factor # write 1.3
            moves: {road_factor: 0.3} # road_factor # write 1.3
            moves: {drive_max_km: 500} # drive_max_km # metres
            moves: {drive_km_per_hour: 4000} # drive_km_per_hour # km an hour
            moves: {lowbed_km_per_hour: 400} # lowbed_km_per_hour # km an hour
            moves: {lowbed_handling_hours: 90} # lowbed_handling_hours # minutes
            moves: {lowbed_unavailable_share: 1} # lowbed_unavailable_share # 0.01
            rules: {capacity_reserve: 1} # capacity_reserve # 0.01
            study: {gap: 1} # gap # 0.01
            costs: {haul_per_m3_km: 12} # haul_per_m3_km # cents
            costs: {write_off_per_m3: 999999} # write_off_per_m3 # far above
            """)
    void warnsOnceOfAKey(String line, String key, String words) {
        assertThat(CaseText.company().yaml(line).read(CaseUse.CHECK).warnings())
                .singleElement()
                .asString()
                .startsWith("case.yaml, line 2, key ")
                .contains("." + key + ":", words);
    }

    @Test
    void aShortRoadInMetresShowsBesideThePositions() {
        assertThat(CaseText.woods()
                        .table("blocks", "block,x_km,y_km|A,0,0|B,0.6,0|C,1,0")
                        .table("distances", "from,to,km|A,B,800")
                        .read(CaseUse.CHECK)
                        .warnings())
                .singleElement()
                .asString()
                .contains("row 2, column km", "metres");
    }

    @Test
    void percentSignsAndStiffPenaltiesAreNoCauseForDoubt() {
        assertThat(CaseText.company()
                        .yaml(
                                "uncertainty:",
                                "- {parameter: price, distribution: normal, cv: 10%}",
                                "- {parameter: demand, distribution: lognormal, cv: 0.8}",
                                "- {parameter: stumpage, distribution: uniform, min: 90%, max: 110%}")
                        .table("periods", "period,days,move_factor|P1,365,95%")
                        .table("markets", "mill,good,kind,quantity,price,shortage_cost|Mill,logs,contract,9,60,1000")
                        .read(CaseUse.CHECK)
                        .warnings())
                .isEmpty();
    }
}
