/** The loop from the anticipation back to the tactical model, and the candidates that need more than one module. */
@NullMarked
package dev.forecut.planning.feedback;

import org.jspecify.annotations.NullMarked;
