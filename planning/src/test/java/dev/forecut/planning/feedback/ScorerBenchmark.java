package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.read.SequenceReader;
import dev.forecut.io.table.Faults;
import dev.forecut.scoring.Scorer;
import dev.forecut.scoring.Tour;
import dev.forecut.scoring.Tours;
import dev.forecut.scoring.WoodEstimate;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.highs.HighsSolver;
import dev.forecut.tactical.scenarios.ScenarioGenerator;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Times the scorer's price of one edit, and the layout and linear programs that price the whole sequence. It takes a case and a sequence,
 * and prints the microseconds of the first and the seconds of the second.
 */
public final class ScorerBenchmark {
    private static final int EDITS = 200_000;
    private static final int PLANES = 16;

    /** Two machines of one system exchange all their stops of one period, which also changes their moves in the next. */
    private record Edit(int machine, int other, int period) {}

    /** Keeps the prices in use, so that the compiler cannot drop the work. */
    private static double sum;

    private ScorerBenchmark() {}

    public static void main(String[] args) {
        ForestCase forest = CaseReader.read(Path.of(args[0]), CaseUse.STUDY).forest();
        Conditions expected = ScenarioGenerator.expected(forest);
        Sequence sequence = SequenceReader.read(Path.of(args[1]), forest, new Faults());
        Deadline pricing = new Deadline(Double.POSITIVE_INFINITY);
        Fitted plan =
                new SequencePricer(new HighsSolver(), expected).priced(sequence).fitted();
        double pricingSeconds = pricing.secondsUsed();

        Operations operations = new Operations(expected);
        Scorer scorer = Scorer.of(operations, plan.tours());
        WoodEstimate wood = new WoodEstimate(operations, PLANES);
        scorer.listen(wood);
        var values = plan.routed().values().get();
        IntStream.range(0, PLANES).forEach(plane -> wood.add(values, plan.netProfit() + scorer.cost()));
        List<Edit> edits = edits(operations, plan.tours());

        // The first pass lets the compiler do its work.
        edits.forEach(edit -> price(edit, scorer, wood));
        Deadline editing = new Deadline(Double.POSITIVE_INFINITY);
        edits.forEach(edit -> price(edit, scorer, wood));
        System.out.printf(Locale.ROOT, "%.2f %.2f%n", 1e6 * editing.secondsUsed() / EDITS, pricingSeconds);
    }

    private static List<Edit> edits(Operations operations, Tours tours) {
        Random random = new Random(1);
        List<Tours.Stop> stops = tours.stops().stream()
                .filter(stop -> operations.fleet(operations.systemOf(stop.machine())).length > 1)
                .toList();
        return random.ints(0, stops.size())
                .mapToObj(stops::get)
                .map(stop -> {
                    int[] fleet = operations.fleet(operations.systemOf(stop.machine()));
                    return new Edit(stop.machine(), fleet[random.nextInt(fleet.length)], stop.period());
                })
                .filter(edit -> edit.machine != edit.other)
                .limit(EDITS)
                .toList();
    }

    private static void price(Edit edit, Scorer scorer, WoodEstimate wood) {
        Tour own = scorer.tour(edit.machine, edit.period);
        scorer.set(edit.machine, edit.period, scorer.tour(edit.other, edit.period));
        scorer.set(edit.other, edit.period, own);
        sum += wood.income() - scorer.cost() + scorer.breaches();
        scorer.undo();
    }
}
