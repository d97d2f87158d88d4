package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.io.CaseText;
import dev.forecut.io.files.ResultTable;
import dev.forecut.io.read.SequenceReader;
import dev.forecut.io.table.Faults;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes and prices sequences for tests. */
final class Sequences {
    private Sequences() {}

    static PricedSequence price(Conditions expected, Sequence sequence) {
        return new SequencePricer(FeedbackTest.SOLVER, expected).price(sequence, FeedbackTest.LIMITS);
    }

    /** Reads a table in which "|" ends a row. */
    static Sequence read(ForestCase forest, String table) {
        return CaseText.inFolder(folder -> SequenceReader.read(
                new CaseText().table("sequence", table).writeTo(folder).resolve("sequence.csv"), forest, new Faults()));
    }

    /** Written as {@code sequence.csv}, and read again. */
    static Sequence throughFile(ForestCase forest, Sequence sequence) {
        return read(forest, ResultTable.SEQUENCE.csv(forest, sequence.rows()).strip());
    }

    /** Up to four stays for each machine, which may ask for too much. One in four is locked. */
    static Sequence random(Conditions expected, Random random) {
        Operations operations = new Operations(expected);
        int now = expected.start().period();
        List<List<Stay>> stays = new ArrayList<>();
        for (int machine = 0; machine < operations.machines(); machine++) {
            List<Stay> own = new ArrayList<>();
            int from = now;
            for (int left = random.nextInt(5); left > 0; left--) {
                int block = random.nextInt(operations.blocks());
                from = Math.min(operations.periods() - 1, from + random.nextInt(2));
                int to = Math.min(operations.periods() - 1, from + random.nextInt(3));
                if (operations.m3PerHour(machine, block) > 0) {
                    own.add(new Stay(
                            block,
                            operations.standingM3(block)
                                    * List.of(0.0, 0.3, 0.5, 1.0, 1.0).get(random.nextInt(5)),
                            random.nextBoolean() ? from : Stay.UNSTATED,
                            random.nextBoolean() ? to : Stay.UNSTATED,
                            random.nextInt(4) == 0));
                }
            }
            stays.add(own);
        }
        return new Sequence(stays);
    }
}
