/** Replays a plan under a response: the simulator, joined to the models that solve. */
@NullMarked
package dev.forecut.planning.judge;

import org.jspecify.annotations.NullMarked;
