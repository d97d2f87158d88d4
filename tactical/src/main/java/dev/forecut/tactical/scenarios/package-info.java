/** The scenario generator. */
@NullMarked
package dev.forecut.tactical.scenarios;

import org.jspecify.annotations.NullMarked;
