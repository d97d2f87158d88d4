package dev.forecut.simulator;

/** One step of a dispatcher's period. It sees the plan and this period's conditions, never later ones. */
interface Rule {

    void apply(Replay replay, int period);
}
