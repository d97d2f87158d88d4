/** The pages and the workbook that people read. */
@NullMarked
package dev.forecut.evaluation.report;

import org.jspecify.annotations.NullMarked;
