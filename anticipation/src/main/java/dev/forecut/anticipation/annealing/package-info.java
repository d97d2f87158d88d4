/** Chooses routes and volumes together, for wood that has a value and no targets yet. */
@NullMarked
package dev.forecut.anticipation.annealing;

import org.jspecify.annotations.NullMarked;
