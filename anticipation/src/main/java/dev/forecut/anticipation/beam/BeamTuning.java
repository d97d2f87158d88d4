package dev.forecut.anticipation.beam;

import java.util.List;

/**
 * The tuning of {@link BeamSearch}. A unit of work is about one pattern or trip looked at.
 *
 * @param widths Successive passes keep this many states in each period.
 * @param spareStates A pass keeps this many states beyond its width, since it cannot yet tell which of several tied
 *     states will lead to a schedule.
 * @param mostTrips Dominated trips are tried too only where no machine has more than this many possible trips.
 * @param ceilingSteps This many ceilings on the estimates are tried before all states that could beat the best
 *     schedule are let in.
 * @param slackGrowth Each step multiplies the distance from the best estimate to the ceiling by this.
 * @param leastSlackHours After the first step, that distance is at least the cost of this many lowbed hours.
 * @param workPerEnding Finding the cost to go from one combination of end blocks counts as this much work.
 * @param workPerArrival The quick test of a new state's hours counts as this much work.
 * @param workPerFullCheck Sharing a new state's work and timing its rounds counts as this much work.
 */
record BeamTuning(
        List<Integer> widths,
        int spareStates,
        int mostTrips,
        int ceilingSteps,
        double slackGrowth,
        double leastSlackHours,
        long workPerEnding,
        long workPerArrival,
        long workPerFullCheck) {
    static final BeamTuning DEFAULT = new BeamTuning(
            /* widths= */ List.of(1, 8, 64, 512, 20_000),
            /* spareStates= */ 3,
            /* mostTrips= */ 5_000,
            /* ceilingSteps= */ 8,
            /* slackGrowth= */ 3,
            /* leastSlackHours= */ 0.05,
            /* workPerEnding= */ 10,
            /* workPerArrival= */ 10,
            /* workPerFullCheck= */ 300);
}
