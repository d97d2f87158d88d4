package dev.forecut.core.model;

/** How much rounding each kind of arithmetic is allowed. Each step of a pipeline forgives more than the step before it leaves. */
public final class Tolerance {
    /** Solvers leave noise below this many m³ or units. It is no flow. */
    public static final double NOISE = 1e-7;

    /** A volume that was added up from several flows counts as none up to this. */
    public static final double ZERO_M3 = 1e-5;

    /** A schedule meets a target if it misses no more than this. */
    public static final double FIT_M3 = 1e-4;

    /** A block with no more than this left is empty, and a stop with no more than this left is done. */
    public static final double EMPTY_M3 = 1e-3;

    /** A search may fill a limit on hours to within this. */
    public static final double FIT_HOURS = 1e-7;

    /** A replay of a stored schedule may pass a limit on hours by this. */
    public static final double ZERO_HOURS = 1e-5;

    private Tolerance() {}
}
