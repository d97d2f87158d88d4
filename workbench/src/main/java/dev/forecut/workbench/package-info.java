/**
 * One planner's work on one case: the draft that is shown, its price, and the work that runs behind it. An edit takes these steps:
 *
 * <ol>
 *   <li>The page posts a command, with the revision of the plan that it shows ({@code Gate}, {@code Routes}, {@code Commands}).
 *   <li>The change is carried through the crew's later work ({@code Editor}, {@code Ripple}).
 *   <li>The new sequence is written to disk ({@code Drafts}).
 *   <li>The answer has the findings, the dates and an estimate of the profit ({@code SequenceQuoter}, {@code Timetable}).
 *   <li>Another thread prices the plan exactly, while the page waits with a long poll ({@code Pricing}).
 * </ol>
 *
 * <p>Searches, questions and studies each run as a {@code Job}. This module may not use the command line's, so it reads cases and writes
 * results through {@code Office}.
 */
@NullMarked
package dev.forecut.workbench;

import org.jspecify.annotations.NullMarked;
