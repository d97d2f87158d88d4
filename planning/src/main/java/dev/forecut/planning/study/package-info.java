/** The study: pure tasks, and the order in which they feed each other. */
@NullMarked
package dev.forecut.planning.study;

import org.jspecify.annotations.NullMarked;
