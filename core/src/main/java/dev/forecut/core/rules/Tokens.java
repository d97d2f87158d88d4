package dev.forecut.core.rules;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;

/** A token is a target with too little work to be worth a crew's stop. */
public final class Tokens {
    /** The standard hours of work that are worth a stop: about a shift. */
    public static final double WORTHWHILE_HOURS = 8;

    private Tokens() {}

    /** The least that a target may be resized to. One that is small already may still be halved, down to the token of a mere passage. */
    public static double leastResizedM3(ForestCase forest, Target target) {
        return Math.min(
                WORTHWHILE_HOURS * forest.m3PerHour(target),
                Math.max(target.m3() / 2, Math.min(target.m3(), Target.TOKEN_M3)));
    }
}
