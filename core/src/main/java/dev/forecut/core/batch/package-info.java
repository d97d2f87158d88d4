/** Batch files: a base case and its variants. */
@NullMarked
package dev.forecut.core.batch;

import org.jspecify.annotations.NullMarked;
