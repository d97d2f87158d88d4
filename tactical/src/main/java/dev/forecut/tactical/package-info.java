/** Solves the tactical model: from a scenario to a candidate plan. */
@NullMarked
package dev.forecut.tactical;

import org.jspecify.annotations.NullMarked;
