package dev.forecut.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a study's total time left no room for.
 *
 * @param plans the candidates that were not made
 * @param compared the scenarios that every plan was replayed in
 * @param resequenced those that every plan's fit was tested in
 * @param measured the fresh ones of the recommended plan
 * @param replanned those in which replanning was tried on it
 * @param drivers those for each driver of its profit
 */
public record Omissions(
        List<String> plans,
        Scenarios compared,
        Scenarios resequenced,
        Scenarios measured,
        Scenarios replanned,
        Scenarios drivers) {
    private static final int MOST_NAMED = 20;

    /** How many scenarios a step got through, of those that it was meant to. */
    public record Scenarios(int done, int meant) {
        public static final Scenarios NONE_MEANT = new Scenarios(0, 0);

        private Optional<String> shortage(String step) {
            return done < meant
                    ? Optional.of(step + " in " + Words.whole(done) + " of " + Words.count(meant, "scenario"))
                    : Optional.empty();
        }
    }

    /** Empty if nothing was left out. */
    public Optional<String> sentence() {
        List<String> parts = new ArrayList<>();
        if (!plans.isEmpty()) {
            parts.add("it left out " + (plans.size() > MOST_NAMED ? Words.listing(plans) : String.join(", ", plans)));
        }
        compared.shortage("the plans were compared").ifPresent(parts::add);
        resequenced.shortage("their fit was tested").ifPresent(parts::add);
        measured.shortage("the gain was measured").ifPresent(parts::add);
        replanned.shortage("what replanning is worth was measured").ifPresent(parts::add);
        drivers.shortage("what drives the profit was measured").ifPresent(parts::add);
        return parts.isEmpty()
                ? Optional.empty()
                : Optional.of("The total time cut the study short: " + String.join("; ", parts)
                        + ". Raise --total-time for the whole of it.");
    }
}
