/** The paper's methods: its mixed-integer model, its rolling heuristic and its Lagrangean bound. */
@NullMarked
package dev.forecut.anticipation.mip;

import org.jspecify.annotations.NullMarked;
