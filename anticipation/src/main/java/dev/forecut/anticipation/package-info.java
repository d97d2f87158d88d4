/** Anticipates the operational level: from harvest targets to a machine schedule and a verdict. */
@NullMarked
package dev.forecut.anticipation;

import org.jspecify.annotations.NullMarked;
