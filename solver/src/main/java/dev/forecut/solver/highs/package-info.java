/** The bundled back end: HiGHS, through its C API. */
@NullMarked
package dev.forecut.solver.highs;

import org.jspecify.annotations.NullMarked;
