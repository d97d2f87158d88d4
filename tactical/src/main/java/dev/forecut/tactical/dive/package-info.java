/** The tuned path: column generation for the bound, and diving in that relaxation for the visits. */
@NullMarked
package dev.forecut.tactical.dive;

import org.jspecify.annotations.NullMarked;
