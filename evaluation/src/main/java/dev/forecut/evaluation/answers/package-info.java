/** The answers to a planner's questions about one plan, as figures, tables and sentences. */
@NullMarked
package dev.forecut.evaluation.answers;

import org.jspecify.annotations.NullMarked;
