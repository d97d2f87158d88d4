/** The crews' plan as a planner writes it: each crew's stays in order. */
@NullMarked
package dev.forecut.core.sequence;

import org.jspecify.annotations.NullMarked;
