package dev.forecut.scoring;

/** Is told of each change to the volumes that a {@link Scorer}'s plan cuts, and of each keep and undo. */
public interface CutListener {
    /** The volume is negative for a cut that is taken back. */
    void cut(int block, int period, double m3);

    void keep();

    void undo();
}
