/** A linear model, and the solvers behind one interface. */
@NullMarked
package dev.forecut.solver;

import org.jspecify.annotations.NullMarked;
