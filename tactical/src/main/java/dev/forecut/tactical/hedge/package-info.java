/** Targets that are optimised over several scenarios at once. */
@NullMarked
package dev.forecut.tactical.hedge;

import org.jspecify.annotations.NullMarked;
