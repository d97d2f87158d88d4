/** Ranks any alternatives on several criteria. */
@NullMarked
package dev.forecut.evaluation.rank;

import org.jspecify.annotations.NullMarked;
