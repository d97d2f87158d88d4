/** What the simulator's crews and the model that resizes their work say to each other. */
@NullMarked
package dev.forecut.core.replan;

import org.jspecify.annotations.NullMarked;
