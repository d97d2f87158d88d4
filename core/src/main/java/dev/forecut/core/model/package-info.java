/** A case: the forest, the fleet, the mills and the markets. Records refer to each other by list index. */
@NullMarked
package dev.forecut.core.model;

import org.jspecify.annotations.NullMarked;
