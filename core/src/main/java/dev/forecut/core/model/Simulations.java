package dev.forecut.core.model;

import java.io.Serializable;

/**
 * In how many scenarios plans are replayed.
 *
 * @param isAuto whether a study gives each plan only as many as the choice among them needs
 * @param count for every plan, or with {@code isAuto} the most for any
 */
public record Simulations(boolean isAuto, int count) implements Serializable {
    public static final int USUAL = 500;
    public static final int MOST = 1_000_000;

    /** How {@link #AUTO} is written. */
    public static final String AUTO_WORD = "auto";

    public static final Simulations AUTO = new Simulations(true, USUAL);

    public static Simulations of(int count) {
        return new Simulations(false, count);
    }
}
