package dev.forecut.scoring;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.operations.Operations;
import dev.forecut.core.scenario.Conditions;

/** The context shared by all {@link Term}s, with helpers that look up the names used in findings. */
record Scene(Operations operations, Whereabouts whereabouts, Ledger ledger) {
    Conditions conditions() {
        return operations.conditions();
    }

    ForestCase forest() {
        return operations.forest();
    }

    Tour tour(int machine, int period) {
        return whereabouts.tour(period * operations.machines() + machine);
    }

    String machine(int machine) {
        return forest().machine(machine).name();
    }

    String block(int block) {
        return forest().block(block).name();
    }

    String period(int period) {
        return forest().period(period).name();
    }
}
