package dev.forecut.core.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    /** A word for each machine: its starting block, and then its block in each round, of which a period has two. A dot is an idle stay. */
    private static Schedule schedule(String routes) {
        List<Schedule.Step> steps = new ArrayList<>();
        List<String> machines = List.of(routes.split(" ", -1));
        for (int machine = 0; machine < machines.size(); machine++) {
            String route = machines.get(machine);
            char from = route.charAt(0);
            for (int round = 0; round < route.length() - 1; round++) {
                char block = route.charAt(round + 1);
                if (block != '.') {
                    Move move = block == from ? Move.STAY : new Move(Move.Kind.DRIVE, 1, 0);
                    steps.add(new Schedule.Step(machine, round / 2, round % 2, from, block, move, 5, 50));
                    from = block;
                }
            }
        }
        return new Schedule(steps);
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource({
        "AABC, 0, no block is entered twice",
        "AABA, 1, back to a starting block that was worked",
        "ABA, 0, a starting block that was not worked",
        "ABCBCB, 3, each time counts",
        "AAB.. CC..A, 1, another crew comes later",
        "CC..A AAB.., 1, whatever the order of the machines",
        "AA... BBABA, 1, joining a crew that stands idle is none but going back to B is",
        "AAB. CC.A DD.A, 1, two crews arrive together",
        "AAB BBA, 2, crews swap blocks",
    })
    void countsTheTimesThatABlockIsLeftAndEnteredAgain(String routes, long returns, String meaning) {
        assertThat(schedule(routes).returns()).as(meaning).isEqualTo(returns);
    }
}
