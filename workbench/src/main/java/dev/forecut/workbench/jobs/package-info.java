/** The work that takes too long to wait for: searches, questions and replays. */
@NullMarked
package dev.forecut.workbench.jobs;

import org.jspecify.annotations.NullMarked;
