package dev.forecut.core.plan;

import dev.forecut.core.schedule.Schedule;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What was really done in one replay.
 *
 * @param done its targets are what was cut
 * @param schedule what the machines did; null where cutting follows rule 1, which has no machines
 */
public record Trace(Plan done, @Nullable Schedule schedule, Outcome outcome) implements Serializable {}
