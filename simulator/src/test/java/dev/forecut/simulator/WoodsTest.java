package dev.forecut.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.Parameter;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.io.CaseText;
import dev.forecut.simulator.cutting.Cutter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A is expected to hold 1,000 m³ and holds none. Half is to be cut in each period. */
class WoodsTest {
    @Test
    void aBlockThatIsFoundEmptyIsNoLongerCountedOn() {
        Conditions expected = CaseText.company()
                .table("volumes", "block,product,volume_m3|A,logs,1000")
                .asStated();
        Conditions year = expected.in(Scenario.of(
                expected.forest(), (parameter, series, period) -> parameter == Parameter.STANDING_VOLUME ? 0 : 1));
        List<Target> targets = List.of(new Target(0, 0, 0, 500), new Target(0, 1, 0, 500));
        Woods woods = new Woods(year, Cutter.following(expected, targets, null));
        assertThat(woods.cut(0, step -> {})).isEmpty();
        assertThat(woods.foresee(0, expected)).isEmpty();
    }
}
