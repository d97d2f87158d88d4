package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.Criterion;
import dev.forecut.core.model.Distribution;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Roads;
import dev.forecut.core.model.Settings;
import dev.forecut.core.model.Simulations;
import dev.forecut.core.model.Site;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Uncertainty;
import dev.forecut.core.model.WorkingDays;
import dev.forecut.io.CaseText;
import dev.forecut.io.table.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaseReaderTest {
    @Test
    void fillsInTheDefaults() {
        ForestCase forest = CaseText.company().yaml().forest();
        int unlimited = Integer.MAX_VALUE;
        double infinite = Double.POSITIVE_INFINITY;
        assertThat(forest.settings().currency()).isEqualTo("$");
        assertThat(forest.settings().name()).startsWith("forecut-test");
        assertThat(forest.settings().rules()).isEqualTo(new Settings.Rules(unlimited, unlimited, 0, 0));
        assertThat(forest.settings().moves()).isEqualTo(new Settings.Moves(1.3, 1, 4, 40, 2, 150, 0, 1, 4));
        assertThat(forest.settings().costs()).isEqualTo(new Settings.Costs(0, 0, 0, 0));
        assertThat(forest.settings().study()).isEqualTo(new Settings.Study(1, 10, Simulations.of(500), 50, 0.01, 0));
        assertThat(forest.period(0)).isEqualTo(new Period("P1", 10, infinite, infinite, 4, 1, 1, 1, 1, 1, 0));
        assertThat(forest.machine(0))
                .isEqualTo(new Machine("M1", 0, 0, List.of(100.0, 100.0), 1, 1, 0, null, null, WorkingDays.USUAL));
        assertThat(forest.mill(0)).isEqualTo(new Mill("Mill", infinite, infinite, 0, 0, 0, List.of()));
        assertThat(forest.markets())
                .containsExactly(
                        new MarketLine(1, 0, 0, 0, MarketLine.Kind.SPOT, infinite, 50, 0, infinite),
                        new MarketLine(1, 0, 0, 1, MarketLine.Kind.SPOT, infinite, 50, 0, infinite));
    }

    @Test
    void readsEveryKey() {
        Settings settings = CaseText.woods()
                .yaml(
                        "name: 007",
                        "currency: €",
                        "rules: {max_periods_per_block: 2, max_blocks_per_period: 3, min_visit_m3: 4, capacity_reserve: 0.5}",
                        "moves: {road_factor: 1, drive_max_km: 2, drive_km_per_hour: 3, lowbed_km_per_hour: 4, lowbed_handling_hours: 5, lowbed_cost_per_hour: 6,",
                        "  lowbed_unavailable_share: 0.7, workload_tolerance: 0.8, rounds: 9}",
                        "costs: {haul_per_m3: 1, haul_per_m3_km: 2, roadside_per_m3_day: 3, write_off_per_m3: 4}",
                        "study: {seed: -9007199254740993, candidates: 2, simulations: 3, feasibility_scenarios: 4, gap: 1e-3}",
                        "weights: {move_cost: 2}",
                        "uncertainty:",
                        "- {parameter: stumpage, distribution: triangular, min: 0, mode: 1, max: 3, only: &some [A, C]}",
                        "- {parameter: standing_volume, distribution: normal, cv: 0.1, only: *some}",
                        "- {parameter: haul_cost, distribution: uniform, min: 1, max: 2, only: P2, autocorrelation: -0.5}")
                .forest()
                .settings();
        assertThat(settings)
                .isEqualTo(new Settings(
                        "007",
                        "€",
                        new Settings.Rules(2, 3, 4, 0.5),
                        new Settings.Moves(1, 2, 3, 4, 5, 6, 0.7, 0.8, 9),
                        new Settings.Costs(1, 2, 3, 4),
                        List.of(
                                new Uncertainty(
                                        Parameter.STUMPAGE,
                                        new Distribution.Triangular(0, 1, 3),
                                        List.of("A", "C"),
                                        0,
                                        0),
                                new Uncertainty(
                                        Parameter.STANDING_VOLUME,
                                        new Distribution.Normal(0.1),
                                        List.of("A", "C"),
                                        0,
                                        0),
                                new Uncertainty(
                                        Parameter.HAUL_COST, new Distribution.Uniform(1, 2), List.of("P2"), -0.5, 0)),
                        new Settings.Study(-9007199254740993L, 2, Simulations.of(3), 4, 0.001, 0),
                        Map.of(Criterion.MOVE_COST, 2.0),
                        List.of()));
    }

    @Test
    void takesAStatedDistanceBothWaysUnlessTheOtherIsGiven() {
        Roads roads = CaseText.company()
                .yaml()
                .table("distances", "from,to,km|A,B,7|B,C,0|C,B,9|Mill,A,3")
                .forest()
                .roads();
        assertThat(roads.km(Site.roadside(1), Site.roadside(0))).isEqualTo(7);
        assertThat(roads.km(Site.roadside(1), Site.roadside(2))).isZero();
        assertThat(roads.km(Site.roadside(2), Site.roadside(1))).isEqualTo(9);
        assertThat(roads.km(Site.roadside(0), Site.yard(0))).isEqualTo(3);
        assertThat(roads.km(Site.roadside(0), Site.roadside(2))).isEqualTo(104);
    }

    @Test
    void measuresDegreesAlongTheGlobe() {
        Roads roads = CaseText.woods()
                .table("blocks", "block,latitude,longitude|A,60,-75|B,61,-75|C,60,-74")
                .forest()
                .roads();
        assertThat(roads.km(Site.roadside(0), Site.roadside(1))).isCloseTo(111.195, within(0.001));
        assertThat(roads.km(Site.roadside(0), Site.roadside(2))).isCloseTo(55.597, within(0.001));
    }

    @Test
    void needsOnlyTheDistancesThatItsUseCallsFor() {
        CaseText text = CaseText.company()
                .table("blocks", "block|A|B|C")
                .table("distances", "from,to,km|A,B,5")
                .table("targets", "block,period,volume_m3|B,P1,10|C,P2,0");
        assertThat(text.read(CaseUse.ANTICIPATE).targets()).containsExactly(new Target(1, 0, 0, 10));
        assertThat(text.read(CaseUse.PLAN).canBePlanned()).isTrue();
        assertThatThrownBy(() -> text.yaml("costs: {haul_per_m3_km: 1}").read(CaseUse.PLAN))
                .hasMessageContainingAll("blocks.csv, row 2", "A and Mill", "distances.csv");
        assertThat(text.table("closures", "block,period|A,P1|A,P2")
                        .read(CaseUse.STUDY)
                        .canBePlanned())
                .isTrue();
    }

    @Test
    void aNameInFullWidthLettersIsTheSameName() {
        assertThat(CaseText.company()
                        .table("yields", "mill,product,output,per_m3|Mill,ｌｏｇｓ,chips,0.5")
                        .table("markets", "mill,good,kind,price|Mill,ｃｈｉｐｓ,spot,50")
                        .forest()
                        .goods())
                .containsExactly("logs", "chips");
    }

    @Test
    void keepsNamesAsText() {
        ForestCase forest = CaseText.woods()
                .table(
                        "blocks",
                        "block,x_km,y_km|A,0,0|B,0,0|C,0,0|007,0,0|7,0,0|1E5,0,0|NA,0,0|'=1+1,0,0|\"Lac, \"\"Nord\"\"\",0,0")
                .forest();
        assertThat(forest.blocks()).map(Block::name).endsWith("007", "7", "1E5", "NA", "=1+1", "Lac, \"Nord\"");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFperiod,days\r\nP1,10\r\nP2,10\r\n",
                "Days ; Period\n\n10; P1\n10;P2\n;\n",
                "period\tdays\t\rP1\t10\t\rP2\t1e1",
                "\n\"period\",\"days\"\nP1,10.0\nP2,+10\n"
            })
    void readsCommonSpellingsAlike(String periods) {
        assertThat(CaseText.woods().file("periods.csv", periods).forest().periods())
                .isEqualTo(CaseText.woods().forest().periods());
    }

    @Test
    void warnsOfWhatIsLegalButCanDoNothing() {
        List<Fault> warnings = CaseText.company()
                .table("freshness", "product,age_days,yield_share|logs,10,1")
                .table("stocks", "site,product,volume_m3,age_days,notes|A,logs,5,11,wet")
                .table("purchases", "mill,product,max_m3,price,age_days|Mill,logs,1,1,12")
                .table("markets", "mill,good,kind,price|Mill,logs,spot,1|Mill,log,spot,1")
                .table("yields", "mill,product,output,per_m3|Mill,logs,Logs,1")
                .read(CaseUse.CHECK)
                .warnings();
        assertThat(warnings)
                .map(Fault::place)
                .containsExactlyInAnyOrder(
                        "stocks.csv, row 1, column notes",
                        "stocks.csv, row 2, column age_days",
                        "purchases.csv, row 2, column age_days",
                        "markets.csv, row 3, column good",
                        "yields.csv, row 2, column output");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        blocks # block,x_km,y_km|A,412000,5301000|B,413000,5302000|C,415000,5300000 # row 2, column x_km # metres
        blocks # block,x_km,y_km|A,0,0|B,4000,0|C,8000,0 # row 3, column x_km # metres
        blocks # block,x_km,y_km|A,-72.1,48.5|B,-72.3,48.6|C,-71.9,48.9 # row 2, column x_km # degrees
        volumes # block,product,volume_m3|A,logs,1|A,pulp,1|B,pulp,1 # row 3, column product # no mill takes "pulp"
        blocks # block,x_km,y_km|A,0,0|B,0,0|C,0,0|D,0,0 # row 5, column block # no machine can cut "D"
        blocks # block,x_km,y_km,notes|A,0,0,wet|B,0,0,wet|C,0,0, # row 1, column notes # ignored
        blocks # ,block,x_km,y_km|0,A,0,0|1,B,0,0|2,C,0,0 # row 2, column 1 # no header
        mills # mill,x_km,y_km|Mill,0,10|Source: GIS # row 3, column mill # takes nothing
            closures # A,P1|block,period|B,P1 # row 1 # above the header
        """)
    void warnsOnceOfWhatIsSurelyWrong(String table, String rows, String place, String words) {
        assertThat(CaseText.company().table(table, rows).read(CaseUse.CHECK).warnings())
                .singleElement()
                .asString()
                .startsWith(table + ".csv, " + place + ":")
                .contains(words);
    }

    @Test
    void warnsOfAContractWhoseLogsNoMachineCanCut() {
        CaseText text = CaseText.company()
                .table("harvesting", "block,system,m3_per_hour|A,cable,10|B,ctl,10|C,ctl,10")
                .table("yields", "mill,product,output,per_m3|Mill,logs,lumber,0.5")
                .table("markets", "mill,good,kind,quantity,price|Mill,lumber,contract,5,50");
        assertThat(text.read(CaseUse.CHECK).warnings())
                .map(Fault::place)
                .containsExactly("blocks.csv, row 2, column block", "markets.csv, row 2, column good");
        assertThat(text.table("stocks", "site,product,volume_m3|Mill,logs,10")
                        .read(CaseUse.CHECK)
                        .warnings())
                .map(Fault::place)
                .containsExactly("blocks.csv, row 2, column block");
    }

    @Test
    void projectedKilometresAreNoCauseForDoubt() {
        assertThat(CaseText.woods()
                        .table("blocks", "block,x_km,y_km|A,412.5,5301.2|B,413.1,5302.7|C,415.9,5300.4")
                        .read(CaseUse.CHECK)
                        .warnings())
                .isEmpty();
    }

    @Test
    void readsEveryShippedCase() throws IOException {
        try (Stream<Path> files = Files.walk(CaseText.ROOT.resolve("configs"))) {
            assertThat(files.filter(file -> file.endsWith("case.yaml"))
                            .map(file -> CaseReader.read(file.getParent(), CaseUse.CHECK)))
                    .hasSizeGreaterThan(30)
                    .allSatisfy(reading -> assertThat(reading.warnings()).isEmpty());
        }
    }
}
