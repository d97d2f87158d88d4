/** Statistics, the criteria table and the recommendation. */
@NullMarked
package dev.forecut.evaluation;

import org.jspecify.annotations.NullMarked;
