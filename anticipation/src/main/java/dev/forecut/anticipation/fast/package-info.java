/** The default method, which joins the exact search, the annealer and the bounds. */
@NullMarked
package dev.forecut.anticipation.fast;

import org.jspecify.annotations.NullMarked;
