/** One statement of each rule. A method may enforce a rule in its own way, but takes the quantity from here. Only the verifier does not. */
@NullMarked
package dev.forecut.core.rules;

import org.jspecify.annotations.NullMarked;
