/** Repeats the two experiments of Beaudoin, Frayret and LeBel (2007) on synthetic instances. */
@NullMarked
package dev.forecut.app.reproduce;

import org.jspecify.annotations.NullMarked;
