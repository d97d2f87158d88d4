package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import java.io.Serializable;

/**
 * How long a search works, and from which seed.
 *
 * @param rounds the number of rounds of search, at least 1. Each takes about as long as the first, and more rounds
 *     never give a worse plan.
 */
public record SearchEffort(int rounds, long seed) implements Serializable {
    public static final int MOST_ROUNDS = 10_000;

    /** One round, from the case's own seed. */
    public static SearchEffort usualFor(ForestCase forest) {
        return new SearchEffort(1, forest.settings().study().seed());
    }
}
