// A job's progress, and then its answer.

import { element } from "../report/dom.js";
import { formatSigned } from "../report/format.js";
import { button, buttons, count, note, price, table } from "./widgets.js";

/** @import { Bench } from "./bench.js" */
/** @import { JobKind, Proposal } from "./types.js" */

/** @param {Proposal} proposal */
function consequences({ moveKmChange, newFindings, mendedFindings }) {
  const rules = [
    newFindings > 0 && `breaks ${count(newFindings, "rule")}`,
    mendedFindings > 0 && `mends ${count(mendedFindings, "rule")}`,
  ];
  const text = [`${formatSigned(moveKmChange)} km of moves`, ...rules].filter(Boolean).join(", ");
  return element("span", { class: newFindings > 0 ? "note broken" : "note" }, text);
}

/** One of the best places. @param {Bench} bench @param {Proposal} offer @param {number} rank */
function offerView(bench, offer, rank) {
  const take = button({
    name: `take-${rank}`,
    text: "Take",
    run: () => bench.send("take", { job: "places", label: offer.label }),
  });

  return element(
    "div",
    { class: "offer" },
    element("div", { class: "heading" }, price(offer.netProfitChange, offer.isExact), consequences(offer), take),
    element("p", {}, `${offer.label}.`),
    ...(offer.sideEffects ? [note(offer.sideEffects)] : []),
  );
}

/** A whole plan, with what it would change. @param {Bench} bench @param {JobKind} kind @param {Proposal} proposal @param {Node[]} details go below its buttons, so that those are in sight */
function proposalView(bench, kind, proposal, details) {
  const isShown = bench.previewed === kind;
  const changes = proposal.changes.map(({ block, before, after, breaksLock }) => {
    const show = () => {
      bench.preview(kind);
      bench.select(block);
    };
    const name = button({ name: `change-${block}`, text: bench.nameOf(block), run: show });
    name.className = "link";
    const lock = breaksLock ? [element("b", { class: "broken" }, " It changes a locked stay.")] : [];
    return element("li", {}, name, element("div", {}, element("s", {}, before), element("br", {}), after, ...lock));
  });
  return element(
    "div",
    { class: "proposal" },
    element(
      "div",
      { class: "heading" },
      element("span", {}, price(proposal.netProfitChange, true), details.length > 0 ? " in all" : ""),
      consequences(proposal),
    ),
    buttons([
      {
        name: `accept-${kind}`,
        text: "Accept",
        isMain: true,
        run: () => bench.send("take", { job: kind, label: proposal.label }),
      },
      { name: `discard-${kind}`, text: "Discard", run: () => bench.send("dismiss", { job: kind }) },
      {
        name: `preview-${kind}`,
        text: isShown ? "Show my draft" : "Show it",
        run: () => bench.preview(isShown ? null : kind),
      },
    ]),
    ...details,
    note(`It would change ${count(changes.length, "block")}:`),
    element("ul", { class: "changes" }, ...changes),
  );
}

/** Nothing if there is no such job. @param {Bench} bench @param {JobKind} kind @returns {Node[]} */
export function jobView(bench, kind) {
  const job = bench.state.jobs[kind];
  if (!job) {
    return [];
  }
  const view = element("div", { class: "job", "data-job": kind, "aria-busy": String(job.isRunning) });
  if (job.isRunning) {
    const progress = element("progress", {
      "aria-label": job.step,
      ...(job.share === null ? {} : { value: job.share }),
    });
    const stop = button({ name: `stop-${kind}`, text: "Stop", run: () => bench.send("stop", { job: kind }) });
    view.append(
      note(`${job.step} …`),
      element("div", { class: "heading" }, progress, ...(kind === "save" ? [] : [stop])),
    );
  }
  const { sentences = [], tables = [], proposals = [] } = job.answer ?? {};
  const paragraphs = sentences.map((sentence) => element("p", {}, sentence));
  view.append(
    ...(job.failure ? [element("p", { class: "refusal" }, job.failure)] : []),
    ...paragraphs.slice(0, 1),
    ...proposals.map((proposal, rank) =>
      proposal.timetable ? proposalView(bench, kind, proposal, paragraphs.slice(1)) : offerView(bench, proposal, rank),
    ),
    ...(proposals[0]?.timetable ? [] : paragraphs.slice(1)),
    ...tables.map(table),
  );
  return [view];
}

/** Changes whenever the job's view would. @param {Bench} bench @param {JobKind} kind */
export function jobStamp({ state, previewed }, kind) {
  return JSON.stringify([state.jobs[kind], previewed], (key, value) => (key === "timetable" ? undefined : value));
}
