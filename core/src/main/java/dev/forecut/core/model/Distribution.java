package dev.forecut.core.model;

import java.io.Serializable;

/** The distribution of a factor. */
public sealed interface Distribution extends Serializable {
    /** The factor in the expected scenario. */
    default double mean() {
        return 1;
    }

    /** Centred on 1. A negative draw becomes 0, which the mean ignores. */
    record Normal(double cv) implements Distribution {}

    /** With mean 1. */
    record Lognormal(double cv) implements Distribution {}

    /** Equally likely anywhere in a range. */
    record Uniform(double min, double max) implements Distribution {
        @Override
        public double mean() {
            return (min + max) / 2;
        }
    }

    /** Most likely at the mode. */
    record Triangular(double min, double mode, double max) implements Distribution {
        @Override
        public double mean() {
            return (min + mode + max) / 3;
        }
    }
}
