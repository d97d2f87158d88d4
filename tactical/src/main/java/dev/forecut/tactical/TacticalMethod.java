package dev.forecut.tactical;

/** As in {@code --method}. */
public enum TacticalMethod {
    AUTO,
    MIP
}
