package dev.forecut.simulator;

/** One step of a dispatcher's period. It sees the plan and this period's conditions, never later ones. */
interface Rule {
    /** A plan's flows carry a solver's rounding, so a difference this small, in m³ or units, is no deviation. */
    double DUST = 1e-5;

    void apply(Replay replay, int period);
}
