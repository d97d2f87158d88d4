package dev.forecut.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class VariantResultTest {
    private static VariantResult netting(double netProfit, double belowBound) {
        return new VariantResult(
                "v",
                "v",
                "",
                "",
                List.of(),
                new VariantResult.Pick("expected", List.of(netProfit, netProfit), belowBound, 0, 0, 0, 0, null, 0));
    }

    @Test
    void onlyTheGapOfThePlanThatNetsLessCanMakeUpADifference() {
        assertThat(netting(900, 150).differsWithinGap(netting(1000, 0))).isTrue();
        assertThat(netting(900, 50).differsWithinGap(netting(1000, 500))).isFalse();
        assertThat(netting(1100, 0).differsWithinGap(netting(1000, 150))).isTrue();
        assertThat(netting(1100, 500).differsWithinGap(netting(1000, 50))).isFalse();
    }
}
