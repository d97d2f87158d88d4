/** Lower bounds from relaxations in which machines always travel by the cheapest chain of moves. */
@NullMarked
package dev.forecut.anticipation.bound;

import org.jspecify.annotations.NullMarked;
