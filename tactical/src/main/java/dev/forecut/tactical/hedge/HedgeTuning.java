package dev.forecut.tactical.hedge;

/**
 * The tuning of {@link Hedger}. The reach is how far a volume may move in one step, as a share of the mean target.
 *
 * @param mostSteps The search takes at most this many steps.
 * @param fruitlessTargets It gives up once the steps since its last gain have held so many targets in all, which is soon in a large case.
 * @param fruitfulGain A gain counts for that only if it is this share of the stake.
 * @param firstReach The first step has this reach.
 * @param reachShrink A step that gains nothing multiplies the reach by this.
 * @param leastReach The search stops when the reach falls below this.
 * @param leastGain The search stops when a step promises less than this share of the stake.
 */
record HedgeTuning(
        int mostSteps,
        int fruitlessTargets,
        double fruitfulGain,
        double firstReach,
        double reachShrink,
        double leastReach,
        double leastGain) {
    static final HedgeTuning DEFAULT = new HedgeTuning(
            /* mostSteps= */ 20,
            /* fruitlessTargets= */ 1000,
            /* fruitfulGain= */ 2e-4,
            /* firstReach= */ 0.08,
            /* reachShrink= */ 0.6,
            /* leastReach= */ 0.004,
            /* leastGain= */ 2e-5);
}
