package dev.forecut.planning.feedback;

/**
 * The settings of the short searches that answer a question about a plan. Work is counted as in {@link SearchTuning}.
 *
 * @param fewCrewsWork the work of one search of a few crews, as for a plan with or without a block
 * @param fewCrewsHeat how far from the plan it goes. It is over 1, since a cooling takes so little work for too little, but here it is all for a few crews.
 * @param unaskedShare the share of that work for the search without the question, which starts from a plan that keeps its rules
 * @param crewsTried how many sets of crews of one size are searched
 * @param changeShare a change of that plan must earn this share of what it must in mid-year
 * @param periodShare a block that is asked for in a period gets at least this share of a crew's work then
 * @param leastBlockShare where a whole block cannot be had, this share of it will do
 * @param whatIfWork the work of improving the whole plan for a variant
 * @param whatIfHeat from 0 to 1: how far from the plan that search goes
 * @param luckShare in a batch of studies, a variant keeps the base's plan unless its own is worth this share of the stake more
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
