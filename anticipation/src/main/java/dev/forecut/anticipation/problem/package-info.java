/** The sequencing problem as every method sees it, and the routes that they return. */
@NullMarked
package dev.forecut.anticipation.problem;

import org.jspecify.annotations.NullMarked;
