package dev.forecut.anticipation.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WorksheetTest {
    private static final Steering STEERING = new Steering(List.of(), 50, 100, 1, 1, true);

    /** Every limit on moves, with wood on each block and rules on visits. */
    private static Conditions conditions(long seed, SplittableRandom random) {
        CaseText text = RandomCases.sequencing(seed, 5, 7, 4).without("targets.csv");
        String volumes = text.files()
                .get("blocks.csv")
                .lines()
                .skip(1)
                .map(row -> "|" + row.substring(0, row.indexOf(',')) + (random.nextBoolean() ? ",saw," : ",pulp,")
                        + List.of(0.5, 200, 900, 4000).get(random.nextInt(4)))
                .collect(Collectors.joining());
        return text.file(
                        "case.yaml",
                        text.files().get("case.yaml") + "rules: {min_visit_m3: " + 600 * random.nextInt(3)
                                + ", max_periods_per_block: 2, max_blocks_per_period: 3}\n")
                .table("volumes", "block,product,volume_m3" + volumes)
                .table("mills", "mill,x_km,y_km|Mill,0,10")
                .table("markets", "mill,good,kind,price|Mill,saw,spot,50|Mill,pulp,spot,30")
                .asStated();
    }

    @Property(tries = 30, seed = "3")
    void afterEditsThatAreKeptOrUndoneItAgreesWithAFreshOne(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Conditions conditions = conditions(seed, random);
        ForestCase forest = conditions.forest();
        Prospects prospects =
                new Prospects(conditions, conditions, WoodValues.of(forest, (block, period) -> random.nextDouble(50)));
        Tour[] idle = new Tour[prospects.periods * prospects.fleet.machines()];
        Arrays.fill(idle, Tour.IDLE);
        Worksheet sheet = new Worksheet(prospects, STEERING, idle);
        Edits edits = new Edits(prospects, sheet, prospects.blocks, seed % 2 == 0, random);
        for (int trial = 1; trial <= 2000 && edits.isPossible(); trial++) {
            Tour[] before = sheet.tours();
            edits.propose();
            sheet.settle();
            if (random.nextBoolean()) {
                sheet.keep();
            } else {
                sheet.undo();
                assertThat(Arrays.equals(sheet.tours(), before)).isTrue();
            }
            if (trial % 100 == 0) {
                agree(prospects, sheet, new Worksheet(prospects, STEERING, sheet.tours()));
            }
        }
    }

    private static void agree(Prospects prospects, Worksheet edited, Worksheet fresh) {
        assertThat(edited.estimate(0)).isFinite().isCloseTo(fresh.estimate(0), within(1e-3));
        assertThat(edited.estimate(10)).isFinite().isCloseTo(fresh.estimate(10), within(1e-3));
        assertThat(edited.breaches()).isCloseTo(fresh.breaches(), within(1e-6));
        for (int period = 0; period < prospects.periods; period++) {
            for (int machine = 0; machine < prospects.fleet.machines(); machine++) {
                assertThat(edited.start(machine, period)).isEqualTo(fresh.start(machine, period));
                assertThat(edited.workHours(machine, period)).isEqualTo(fresh.workHours(machine, period));
                assertThat(edited.roomHours(machine, period)).isEqualTo(fresh.roomHours(machine, period));
            }
            for (int block = 0; block < prospects.blocks; block++) {
                assertThat(edited.isVisited(block, period)).isEqualTo(fresh.isVisited(block, period));
                assertThat(edited.leftM3(block)).isCloseTo(fresh.leftM3(block), within(1e-6));
            }
        }
    }
}
