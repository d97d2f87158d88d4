package dev.forecut.scoring;

/** Follows what a {@link Scorer}'s plan cuts, and keeps or undoes its changes with the scorer's. */
public interface CutListener {
    /** The volume is negative for a cut that is taken back. */
    void cut(int block, int period, double m3);

    void keep();

    void undo();
}
