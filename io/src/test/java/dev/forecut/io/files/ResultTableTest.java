package dev.forecut.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.io.CaseText;
import java.util.List;
import org.junit.jupiter.api.Test;

class ResultTableTest {
    @Test
    void aSequenceKeepsItsOrderItsDecimalsAndWhatItLeavesUnstated() {
        ForestCase forest = CaseText.company()
                .table("machines", "machine,system,start_block,hours_per_day|=M1,ctl,A,10")
                .forest();
        Sequence sequence = new Sequence(List.of(List.of(
                new Stay(1, 1234.5678912, 0, 1, true), new Stay(0, 0), new Stay(1, 50).between(1, Stay.UNSTATED))));
        assertThat(ResultTable.SEQUENCE.csv(forest, sequence.rows()).lines())
                .containsExactly(
                        "machine,block,volume_m3,from_period,to_period,locked",
                        "'=M1,B,1234.5678912,P1,P2,yes",
                        "'=M1,A,0,,,no",
                        "'=M1,B,50,P2,,no");
    }
}
