package dev.forecut.tactical.scenarios;

/** What scenarios are drawn for. Each purpose has its own stream, so that no plan is judged in the future it was made for. */
public enum Purpose {
    PLANNING,
    COMPARING,
    MEASURING
}
