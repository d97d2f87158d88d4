/** GIS files, to the places and roads of a case and back. */
@NullMarked
package dev.forecut.io.gis;

import org.jspecify.annotations.NullMarked;
