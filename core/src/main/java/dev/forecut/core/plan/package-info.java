/** A tactical plan, the lots of wood that it moves, and what it earns in a replay. */
@NullMarked
package dev.forecut.core.plan;

import org.jspecify.annotations.NullMarked;
