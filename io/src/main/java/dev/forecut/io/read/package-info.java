/** Reads a case folder, and reports every fault in it at once. */
@NullMarked
package dev.forecut.io.read;

import org.jspecify.annotations.NullMarked;
