/** The command line, one class for each command. */
@NullMarked
package dev.forecut.app.cli;

import org.jspecify.annotations.NullMarked;
