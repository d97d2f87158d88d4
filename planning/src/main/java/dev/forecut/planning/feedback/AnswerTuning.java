package dev.forecut.planning.feedback;

/**
 * The settings of the short searches that answer a question about a plan. Work is counted as in {@link SearchTuning}.
 *
 * @param blockWork the work of one search for a plan with or without a block
 * @param crewsTried how many sets of crews of one size are searched
 * @param changeShare a change of that plan must earn this share of what it must in mid-year
 * @param periodShare a block that is asked for in a period gets at least this share of a crew's work then
 * @param leastBlockShare where a whole block cannot be had, this share of it will do
 * @param whatIfWork the work of improving a plan for a variant
 * @param whatIfHeat from 0 to 1: how far from the plan that search goes
 * @param luckShare in a batch of studies, a variant keeps the base's plan unless its own is worth this share of the stake more
 */
record AnswerTuning(
        double blockWork, int crewsTried, double changeShare, double periodShare, double leastBlockShare, double whatIfWork, double whatIfHeat, double luckShare) {
    static final AnswerTuning DEFAULT = new AnswerTuning(
            /* blockWork= */ Double.parseDouble(System.getProperty("bw", "6e5")),
            /* crewsTried= */ 2,
            /* changeShare= */ Double.parseDouble(System.getProperty("cs", "0.25")),
            /* periodShare= */ 0.6,
            /* leastBlockShare= */ 0.1,
            /* whatIfWork= */ Double.parseDouble(System.getProperty("ww", "1.5e6")),
            /* whatIfHeat= */ Double.parseDouble(System.getProperty("wh", "0.8")),
            /* luckShare= */ 0.002);
}
