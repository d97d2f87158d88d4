/** What a plan of the crews costs and which rules it breaks, kept current as the plan is edited. */
@NullMarked
package dev.forecut.scoring;

import org.jspecify.annotations.NullMarked;
