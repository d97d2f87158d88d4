/** What is cut when the year differs from the plan: by rule 1, or by the machines on their routes. */
@NullMarked
package dev.forecut.simulator.cutting;

import org.jspecify.annotations.NullMarked;
