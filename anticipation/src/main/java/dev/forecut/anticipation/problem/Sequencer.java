package dev.forecut.anticipation.problem;

/** A method that looks for the cheapest routes that meet every target and limit. */
public interface Sequencer {
    Attempt sequence(Sequencing problem, Budget budget);
}
