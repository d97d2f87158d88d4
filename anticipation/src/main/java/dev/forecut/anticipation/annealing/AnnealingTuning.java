package dev.forecut.anticipation.annealing;

public record AnnealingTuning(
        int neighbours,
        double meanNeighbourRank,
        int rivals,
        int tries,
        int longestString,
        double staysInARun,
        double matchedShare,
        double passingShare,
        double unmatchedHour,
        double mostAddedRideHours,
        int planes,
        double mixLinear,
        double mixQuadratic,
        double mixHalfLifeDays,
        double strainPrice,
        double breachPrice,
        double priceRise,
        double priceFall,
        double waitingPrice) {
    public static double p(String name, double usual) {
        return Double.parseDouble(System.getProperty(name, "" + usual));
    }

    public static final AnnealingTuning DEFAULT = new AnnealingTuning(
            40,
            p("rank", 6),
            3,
            8,
            2,
            p("run", 3.5),
            0.6,
            0.02,
            0.03,
            p("ride", 1),
            (int) p("planes", 16),
            p("lin", 0.004),
            p("quad", 0.02),
            p("half", 40),
            p("strain", 1),
            p("breach", 0.5),
            p("rise", 1.5),
            p("fall", 0.85),
            p("wait", 0.3));
}
