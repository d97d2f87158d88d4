/** The HTTP server, its guards and its routes. The routes are internal, and may change with any version. */
@NullMarked
package dev.forecut.workbench.server;

import org.jspecify.annotations.NullMarked;
