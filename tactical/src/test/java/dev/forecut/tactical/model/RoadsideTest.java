package dev.forecut.tactical.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Plan;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solution;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Eight blocks are cut at once, and the trucks need six periods to haul their wood. */
class RoadsideTest {
    private static final int BLOCKS = 8;
    private static final int PERIODS = 6;

    private record Solved(int variables, double profit, Plan plan) {}

    /** Periods whose haul cost factors differ, however little, share no pool. */
    private static Solved solve(double stepOfFactor) {
        ForestCase forest = CaseText.company()
                .yaml("costs: {haul_per_m3_km: 0.1, roadside_per_m3_day: 0.01}")
                .table(
                        "periods",
                        "period,days,haul_capacity_m3,haul_cost_factor",
                        PERIODS,
                        period -> "P" + (period + 1) + ",10,130," + (1 + period * stepOfFactor))
                .table("blocks", "block,x_km,y_km", BLOCKS, block -> (char) ('A' + block) + "," + 10 * block + ",0")
                .table("volumes", "block,product,volume_m3", BLOCKS, block -> (char) ('A' + block) + ",logs,100")
                .table(
                        "harvesting",
                        "block,system,m3_per_hour,cost_per_m3",
                        BLOCKS,
                        block -> (char) ('A' + block) + ",ctl,10,10")
                .forest();
        List<Target> targets = IntStream.range(0, BLOCKS)
                .mapToObj(block -> new Target(block, 0, 0, 100))
                .toList();
        TacticalModel model = TacticalModel.cutting(ScenarioGenerator.expected(forest), targets);
        Solution solution = new HighsSolver().solve(model.linear(), Limits.NONE);
        return new Solved(model.linear().variables().size(), solution.objective(), model.plan(solution));
    }

    @Test
    void poolsSpareVariablesAndLoseNothing() {
        Solved pooled = solve(0);
        Solved apart = solve(1e-9);
        assertThat(pooled.variables()).isEqualTo(apart.variables() - BLOCKS * PERIODS + BLOCKS + PERIODS);
        assertThat(pooled.profit()).isCloseTo(apart.profit(), within(1e-3));
    }

    @Test
    void aPoolsHaulsAreSharedOutAmongItsBlocks() {
        List<Plan.Haul> hauls = solve(0).plan().hauls();
        assertThat(hauls.stream()
                        .collect(Collectors.groupingBy(Plan.Haul::period, Collectors.summingDouble(Plan.Haul::m3)))
                        .values())
                .hasSize(PERIODS)
                .allSatisfy(m3 -> assertThat(m3).isCloseTo(130, within(1e-6)));
        assertThat(hauls.stream()
                        .collect(Collectors.groupingBy(Plan.Haul::block, Collectors.summingDouble(Plan.Haul::m3)))
                        .values())
                .hasSize(BLOCKS)
                .allSatisfy(m3 -> assertThat(m3).isBetween(80 - 1e-6, 100 + 1e-6));
    }
}
