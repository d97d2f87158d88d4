/** Scenarios, and the values that a case takes in one. */
@NullMarked
package dev.forecut.core.scenario;

import org.jspecify.annotations.NullMarked;
