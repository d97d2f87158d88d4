package dev.forecut.tactical.scenarios;

import dev.forecut.core.model.Distribution;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.special.Erf;

/** Maps a standard normal score to the factor that has the same rank in a distribution. */
final class Quantiles {
    // These distributions are never sampled from, so they are given no generator.
    private static final NormalDistribution STANDARD_NORMAL = new NormalDistribution(null, 0, 1);

    private Quantiles() {}

    static DoubleUnaryOperator byNormalScore(Distribution distribution) {
        if (distribution instanceof Distribution.Normal normal) {
            return score -> Math.max(0, 1 + normal.cv() * score);
        }
        if (distribution instanceof Distribution.Lognormal lognormal) {
            double variance = StrictMath.log1p(lognormal.cv() * lognormal.cv());
            return score -> StrictMath.exp(Math.sqrt(variance) * score - variance / 2);
        }
        if (distribution instanceof Distribution.Uniform uniform && uniform.min() < uniform.max()) {
            return byRank(new UniformRealDistribution(null, uniform.min(), uniform.max()));
        }
        if (distribution instanceof Distribution.Triangular triangular && triangular.min() < triangular.max()) {
            return byRank(new TriangularDistribution(null, triangular.min(), triangular.mode(), triangular.max()));
        }
        // A range of no width.
        return score -> distribution.mean();
    }

    static double normalScore(double rank) {
        return Math.sqrt(2) * Erf.erfInv(2 * rank - 1);
    }

    private static DoubleUnaryOperator byRank(RealDistribution distribution) {
        return score -> distribution.inverseCumulativeProbability(STANDARD_NORMAL.cumulativeProbability(score));
    }
}
