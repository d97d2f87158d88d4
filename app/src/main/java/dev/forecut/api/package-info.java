/** Forecut for Java programs. Start at {@link dev.forecut.api.Forecut}. This is the only package that later versions keep working. Its interfaces are for reading, not for implementing, and may gain methods. */
@NullMarked
package dev.forecut.api;

import org.jspecify.annotations.NullMarked;
