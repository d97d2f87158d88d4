package dev.forecut.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.CaseText;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LotsTest {
    private final Lots lots = new Lots(CaseText.company()
            .table("periods", "period,days,decay_factor|P1,10,0.5|P2,10,0|P3,10,2|P4,10,1")
            .table("freshness", "product,age_days,yield_share|logs,25,0.5|logs,5,0.9")
            .table("stocks", "site,product,volume_m3,age_days|A,logs,1,2.5")
            .forest());

    @Test
    void woodAgesByDaysTimesDecay() {
        assertThat(IntStream.range(0, 4).mapToDouble(period -> lots.ageDays(lots.cutIn(0, 0), period)))
                .containsExactly(0.0, 5.0, 5.0, 25.0);
    }

    @Test
    void woodOfOneAgeIsOneLot() {
        assertThat(lots.cutIn(0, 1)).isEqualTo(lots.cutIn(0, 2)).isNotEqualTo(lots.cutIn(0, 3));
        assertThat(lots.count()).isEqualTo(4);
    }

    @Test
    void yieldIsLinearFromOneAndEndsAfterTheLastRow() {
        int opening = lots.oldestOf(0);
        assertThat(lots.yieldShare(opening, 0)).isCloseTo(0.95, within(1e-12));
        assertThat(lots.yieldShare(opening, 1)).isCloseTo(0.85, within(1e-12));
        assertThat(lots.isLost(opening, 3)).isTrue();
        assertThat(lots.yieldShare(lots.cutIn(0, 0), 3)).isEqualTo(0.5);
        assertThat(lots.isLost(lots.cutIn(0, 0), 3)).isFalse();
    }
}
