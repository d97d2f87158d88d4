/** The data that the page draws, sent as JSON. {@code types.js} describes the same types for the page's scripts. */
@NullMarked
package dev.forecut.workbench.view;

import org.jspecify.annotations.NullMarked;
