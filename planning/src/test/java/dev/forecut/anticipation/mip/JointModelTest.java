package dev.forecut.anticipation.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Target;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.highs.HighsSolver;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A m³ sells for 50. The move from A to B takes three hours, of 10 m³ each, and costs 450. */
class JointModelTest {
    private static JointMipBenchmark.Found solve(CaseText text) {
        return JointMipBenchmark.solve(text.asStated(), Limits.NONE).orElseThrow();
    }

    @Test
    void aMoveCostsMoneyAndHours() {
        JointMipBenchmark.Found found = solve(CaseText.company()
                .withRules()
                .table("blocks", "block,x_km,y_km,finish_by|A,0,0,|B,40,0,P1|C,80,0,")
                .table("volumes", "block,product,volume_m3|B,logs,1000"));

        assertThat(found.missedM3()).isCloseTo(30, within(1e-3));
        assertThat(found.netProfit()).isCloseTo(50_000 - 450, within(0.1));
    }

    @Test
    void itCutsNoMoreOnABlockThatWasLeft() {
        CaseText text = CaseText.company().withRules();
        assertThat(jointM3(text)).isCloseTo(600, within(1e-3));
        text.table("machines", "machine,system,start_block,hours_per_day,finishes_start_block|M1,ctl,A,10,yes");
        assertThat(jointM3(text)).isCloseTo(500, within(1e-3));
    }

    private static double jointM3(CaseText text) {
        Sequencing possible =
                new Sequencing(text.asStated(), List.of(new Target(1, 0, 0, 500), new Target(0, 1, 0, 100)));
        LinearModel tactical = new LinearModel(LinearModel.Goal.MAXIMISE);
        List<Integer> cuts = possible.targets().stream()
                .map(target -> tactical.continuous("cut", target.m3(), 50))
                .toList();
        JointModel joint = new JointModel(possible, tactical, cuts);
        return joint.targets(new HighsSolver().solve(joint.linear(), Limits.NONE)).stream()
                .mapToDouble(Target::m3)
                .sum();
    }
}
