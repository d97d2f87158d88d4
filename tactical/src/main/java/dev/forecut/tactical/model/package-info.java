/** The tactical model, one class for each stage that wood passes through. */
@NullMarked
package dev.forecut.tactical.model;

import org.jspecify.annotations.NullMarked;
