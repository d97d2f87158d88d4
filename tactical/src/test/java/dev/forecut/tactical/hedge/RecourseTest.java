package dev.forecut.tactical.hedge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.solver.highs.HighsSolver;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecourseTest {
    /** Of 800 m³, the first period has hours for 250, which leaves wood for the whole second target. */
    @Test
    void woodThatShortHoursLeaveStandingIsStillThereLater() {
        Conditions conditions = CaseText.company()
                .table("volumes", "block,product,volume_m3|A,logs,800")
                .table("machine_hours", "machine,period,hours|M1,P1,25")
                .asStated();
        try (Recourse recourse = new Recourse(
                new HighsSolver(), conditions, List.of(new Target(0, 0, 0, 500), new Target(0, 1, 0, 500)))) {
            recourse.loseHoursTo(null);
            assertThat(recourse.at(new double[] {500, 500}).profit).isCloseTo(50 * 750, within(1e-6));
        }
    }
}
