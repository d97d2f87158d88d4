/** The Gurobi back end. It loads only when the user's own {@code gurobi.jar} is on the class path. */
@NullMarked
package dev.forecut.solver.gurobi;

import org.jspecify.annotations.NullMarked;
