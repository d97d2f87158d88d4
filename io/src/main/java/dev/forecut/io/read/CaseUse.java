package dev.forecut.io.read;

/** What a case is read for. That decides which tables and distances it must have. */
public enum CaseUse {
    /** Only the tables that every command needs. */
    SAMPLE,
    /** The planning tables and the haul distances. */
    PLAN,
    /** Targets, and the distances between their blocks. */
    ANTICIPATE,
    /** The planning tables, and the distances for any haul or move. */
    STUDY,
    /** Whatever the tables that are there would be used for. */
    CHECK
}
