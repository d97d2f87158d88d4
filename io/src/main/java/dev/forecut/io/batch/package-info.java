/** Batch files: a base case and its variants. */
@NullMarked
package dev.forecut.io.batch;

import org.jspecify.annotations.NullMarked;
