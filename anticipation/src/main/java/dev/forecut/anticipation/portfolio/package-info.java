/** The default method, which joins the exact search, ruin and recreate, and the bounds. */
@NullMarked
package dev.forecut.anticipation.portfolio;

import org.jspecify.annotations.NullMarked;
