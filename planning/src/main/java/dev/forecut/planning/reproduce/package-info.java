/** Repeats the two experiments of Beaudoin, Frayret and LeBel (2007) on synthetic instances. */
@NullMarked
package dev.forecut.planning.reproduce;

import org.jspecify.annotations.NullMarked;
