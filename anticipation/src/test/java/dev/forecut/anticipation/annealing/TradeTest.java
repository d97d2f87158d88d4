package dev.forecut.anticipation.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.operations.Operations;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TradeTest {
    /** A to D are in one valley and W to Z in another. Each machine has a string of two stays in the other's valley. */
    private static final Conditions VALLEYS = CaseText.company()
            .table("blocks", "block,x_km,y_km|A,0,0|B,0,5|C,0,10|D,0,15|W,60,0|X,60,5|Y,60,10|Z,60,15")
            .table("harvesting", "block,system,m3_per_hour", 8, block -> "ABCDWXYZ".charAt(block) + ",ctl,10")
            .table("volumes", "block,product,volume_m3", 8, block -> "ABCDWXYZ".charAt(block) + ",logs,100")
            .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,W,10")
            .asStated();

    private static Stays stays(int machine, String blocks) {
        Operations operations = new Operations(VALLEYS);
        Stays stays = new Stays(new Sites(operations, new BitSet(), 1), new Scorer(operations, List.of()));
        stays.read(machine, 0, 1);
        blocks.chars().forEach(name -> stays.insert(stays.count, "ABCDWXYZ".indexOf(name), 100, Tour.NO_ROW));
        return stays;
    }

    @ParameterizedTest
    @CsvSource({"1, 1, true", "3, 2, false"})
    void eachMachineGetsTheWholeStringInItsOwnValley(int place, int stay, boolean beginsThere) {
        Stays mine = stays(0, "AXYD");
        Stays theirs = stays(1, "WBCZ");
        Trade.withLeastRiding(mine, place, theirs, stay, beginsThere, AnnealingTuning.DEFAULT)
                .make(mine, theirs);
        assertThat(Arrays.copyOf(mine.blocks, mine.count)).containsExactly(0, 1, 2, 3);
        assertThat(Arrays.copyOf(theirs.blocks, theirs.count)).containsExactly(4, 5, 6, 7);
    }
}
