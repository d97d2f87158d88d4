/** Machine schedules and the verdict on a set of targets. */
@NullMarked
package dev.forecut.core.schedule;

import org.jspecify.annotations.NullMarked;
