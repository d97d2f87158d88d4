/** The CSV form of plans, schedules and scenarios. */
@NullMarked
package dev.forecut.io.files;

import org.jspecify.annotations.NullMarked;
