/** Result folders and their summaries. */
@NullMarked
package dev.forecut.app.results;

import org.jspecify.annotations.NullMarked;
