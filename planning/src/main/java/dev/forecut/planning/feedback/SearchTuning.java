package dev.forecut.planning.feedback;

import dev.forecut.anticipation.annealing.AnnealingTuning;

record SearchTuning(
        double hot,
        double hottest,
        double cold,
        double lastStrictness,
        double workPerPlace,
        double mostWork,
        double cycleWorkPerTarget,
        double fitWork,
        int leastFits,
        int temperatures) {
    static double p(String name, double usual) {
        return AnnealingTuning.p(name, usual);
    }

    static final SearchTuning DEFAULT = new SearchTuning(
            p("hot", 0.01),
            p("hottest", 0.1),
            p("cold", 0.0002),
            p("strict", 5),
            p("wpp", 15000),
            p("most", 25e6),
            p("cyc", 10),
            p("fit", 20),
            (int) p("fits", 4),
            40);
}
