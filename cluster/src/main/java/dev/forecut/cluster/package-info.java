/** The tasks of studies and batches on Apache Spark. */
@NullMarked
package dev.forecut.cluster;

import org.jspecify.annotations.NullMarked;
