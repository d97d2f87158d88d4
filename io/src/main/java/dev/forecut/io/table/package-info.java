/** CSV tables, read with every fault collected and written alike in every locale. */
@NullMarked
package dev.forecut.io.table;

import org.jspecify.annotations.NullMarked;
