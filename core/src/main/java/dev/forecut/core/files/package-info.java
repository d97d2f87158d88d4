/** The CSV form of plans, schedules and scenarios. */
@NullMarked
package dev.forecut.core.files;

import org.jspecify.annotations.NullMarked;
