/** CSV tables, read with every fault collected and written alike in every locale. */
@NullMarked
package dev.forecut.core.table;

import org.jspecify.annotations.NullMarked;
