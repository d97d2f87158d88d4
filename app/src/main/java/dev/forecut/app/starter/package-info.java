/** The cases that {@code init} writes: a small synthetic one, or one from GIS layers. */
@NullMarked
package dev.forecut.app.starter;

import org.jspecify.annotations.NullMarked;
