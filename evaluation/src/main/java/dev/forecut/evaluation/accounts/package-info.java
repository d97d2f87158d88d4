/** The accounts of one plan: its money by period, and what it comes to for each crew, yard and block. */
@NullMarked
package dev.forecut.evaluation.accounts;

import org.jspecify.annotations.NullMarked;
