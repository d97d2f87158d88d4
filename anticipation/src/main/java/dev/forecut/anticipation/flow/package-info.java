/** Lower bounds for a system of any size, from a flow of machines through its stops. */
@NullMarked
package dev.forecut.anticipation.flow;

import org.jspecify.annotations.NullMarked;
