package dev.forecut.tactical.dive;

/** What has been decided of a visit or a hire. */
enum Decision {
    FREE,
    MADE,
    BANNED
}
