/**
 * The tactical model, with one class for each stage that wood passes through. A new rule on cutting needs a row in {@code Harvest} or
 * {@code CutRules}, and a term in {@code useOfCut} or {@code useOfVisit} for column generation. A rule on flows goes through
 * {@code Timetable}, which serves the dispatcher too.
 */
@NullMarked
package dev.forecut.tactical.model;

import org.jspecify.annotations.NullMarked;
