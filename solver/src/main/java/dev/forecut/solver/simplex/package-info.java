/** A simplex method of Forecut's own, for one program that is changed a little and solved again millions of times. */
@NullMarked
package dev.forecut.solver.simplex;

import org.jspecify.annotations.NullMarked;
