package dev.forecut.planning.feedback;

record SearchTuning(
        int chains,
        double workPerPlace,
        double mostWork,
        double coolingWork,
        int leastStops,
        double hot,
        double hottest,
        double cold,
        double reheat,
        double wanderShare,
        int temperatures,
        double lastStrictness,
        double workPerVariable,
        int leastFits,
        double mostPolishedSize,
        int coolingsPerPolish,
        double polishSolvesPerStop,
        double polishUrgency,
        int repairWorkPerStop,
        double searchShareOfTime,
        double annealingShareOfTime) {
    static double p(String name, double usual) {
        return dev.forecut.anticipation.annealing.AnnealingTuning.p(name, usual);
    }

    static final SearchTuning DEFAULT = new SearchTuning(
            (int) p("chains", 2),
            p("wpp", 15000),
            p("most", 12e6),
            p("cyc", 10),
            10,
            p("hot", 0.01),
            p("hottest", 0.1),
            p("cold", 0.0002),
            p("reheat", 0.8),
            p("walk", 0.5),
            40,
            p("strict", 5),
            p("fit", 50),
            (int) p("fits", 4),
            p("piles", 400),
            (int) p("every", 7),
            p("xn", 20),
            p("xurg", 30),
            2000,
            0.8,
            0.5);
}
