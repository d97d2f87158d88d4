package dev.forecut.planning.feedback;

/**
 * The settings of the short searches that answer a question about a plan. Work is counted as in {@link SearchTuning}.
 *
 * @param fewCrewsWork the work of one search of a few crews, as for a plan with or without a block
 * @param fewCrewsHeat how far that search may stray from the plan. It exceeds the usual maximum of 1 to offset
 *     {@link SearchTuning#coolness}, which lowers the temperature for so little work even though all of it goes to a
 *     few crews.
 * @param unaskedShare the share of that work given to the control search without the question, which needs less
 *     because it starts from a feasible plan
 * @param crewsTried how many sets of crews of one size are searched
 * @param changeShare the penalty for each change to the plan, as a share of the penalty used when replanning in
 *     mid-year
 * @param periodShare a block that is asked for in a period gets at least this share of a crew's work then
 * @param leastBlockShare where a whole block cannot be had, this share of it will do
 * @param whatIfWork the work of improving the whole plan for a variant
 * @param whatIfHeat how far that search may stray from the plan, from 0 to 1
 * @param luckShare in a batch of studies, a variant keeps the base case's plan unless its own plan is better by this
 *     share of the stake (see {@link Brief})
 */
record AnswerTuning(
        double fewCrewsWork,
        double fewCrewsHeat,
        double unaskedShare,
        int crewsTried,
        double changeShare,
        double periodShare,
        double leastBlockShare,
        double whatIfWork,
        double whatIfHeat,
        double luckShare) {
    static final AnswerTuning DEFAULT = new AnswerTuning(
            /* fewCrewsWork= */ 1.2e6,
            /* fewCrewsHeat= */ 1.5,
            /* unaskedShare= */ 0.5,
            /* crewsTried= */ 2,
            /* changeShare= */ 0.25,
            /* periodShare= */ 0.6,
            /* leastBlockShare= */ 0.1,
            /* whatIfWork= */ 1.5e6,
            /* whatIfHeat= */ 0.6,
            /* luckShare= */ 0.002);
}
