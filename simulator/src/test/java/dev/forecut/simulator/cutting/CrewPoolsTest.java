package dev.forecut.simulator.cutting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Target;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.io.CaseText;
import dev.forecut.io.read.CaseUse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each pair of machines has a block that only they may cut, so every set of two or more is a pool. A machine cuts 1,000 m³ a period. */
class CrewPoolsTest {
    /** By block. The pairs of the first machines come first. */
    private final List<List<Integer>> pairs = new ArrayList<>();

    private CaseText woods(int machines) {
        for (int second = 0; second < machines; second++) {
            for (int first = 0; first < second; first++) {
                pairs.add(List.of(first, second));
            }
        }
        return CaseText.company()
                .withRules()
                .table("blocks", "block,x_km,y_km", pairs.size(), block -> "B" + block + "," + block + ",0")
                .table("harvesting", "block,system,m3_per_hour", pairs.size(), block -> "B" + block + ",ctl,10")
                .table("volumes", "block,product,volume_m3", pairs.size(), block -> "B" + block + ",logs,5000")
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day",
                        machines,
                        machine -> "M" + machine + ",ctl,B" + pairs.indexOf(List.of(0, Math.max(1, machine))) + ",10")
                .table(
                        "bans",
                        "machine,block",
                        pairs.size(),
                        block -> IntStream.range(0, machines)
                                .filter(machine -> !pairs.get(block).contains(machine))
                                .mapToObj(machine -> "M" + machine + ",B" + block)
                                .collect(Collectors.joining("|")));
    }

    /** The targets ask 5% too much of all the machines but the last, and too much of no smaller set. */
    @ParameterizedTest
    @ValueSource(ints = {4, 8, 10})
    void machinesCutNoMoreThanTheirHoursAllowOnBlocksThatOnlyTheyMayCut(int machines) {
        CaseText text = woods(machines);
        int blocks = pairs.size() - (machines - 1);
        double mostM3 = 1000.0 * (machines - 1);
        List<Target> targets = IntStream.range(0, blocks)
                .mapToObj(block -> new Target(block, 0, 0, 1.05 * mostM3 / blocks))
                .toList();
        double[] standingM3 = new double[pairs.size()];
        Arrays.fill(standingM3, 5000);

        List<Target> cuts =
                Cutter.following(text.asStated(), targets, null).cut(0, text.asStated(), standingM3, step -> {});

        assertThat(cuts.stream().mapToDouble(Target::m3).sum()).isCloseTo(mostM3, within(1e-6));
    }

    @Test
    void tenMachinesHaveEveryPoolWhateverTheirBans() {
        CaseText text = woods(10);

        assertThat(new CrewPools(text.forest()).count()).isEqualTo(1024 - 10 - 1);
        assertThat(text.read(CaseUse.CHECK).warnings()).isEmpty();
    }

    @Test
    void bansThatGiveTooManyPoolsAreWarnedOfAndEachBlockKeepsItsOwn() {
        CaseText text = woods(20);
        CrewPools pools = new CrewPools(text.forest());

        assertThat(text.read(CaseUse.CHECK).warnings())
                .singleElement()
                .asString()
                .contains("bans.csv", "ctl", "1,024");
        assertThat(pools.count()).isEqualTo(pairs.size() + 1024 + 1);
        for (int block = 0; block < pairs.size(); block++) {
            int pool = pools.of(0, block)[0];
            assertThat(IntStream.range(0, 20).filter(machine -> pools.has(pool, machine)))
                    .isEqualTo(pairs.get(block));
        }
    }
}
