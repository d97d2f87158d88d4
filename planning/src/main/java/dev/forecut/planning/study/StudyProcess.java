package dev.forecut.planning.study;

/** As in {@code --process}. */
public enum StudyProcess {
    /** With feedback, hedged candidates and anticipation under uncertainty. */
    FULL,
    /** That of Beaudoin, Frayret and LeBel, which feeds nothing back to the tactical model. */
    PAPER
}
