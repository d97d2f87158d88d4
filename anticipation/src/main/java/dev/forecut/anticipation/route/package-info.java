/** Routes for targets that may not fit, and what they tell the tactical model. */
@NullMarked
package dev.forecut.anticipation.route;

import org.jspecify.annotations.NullMarked;
