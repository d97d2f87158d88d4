// The tabs for choosing among drafts and plans, and for handing one out.

import { byId, element } from "../report/dom.js";
import { openMenu } from "./actions.js";
import { jobStamp, jobView } from "./answers.js";
import { ask, askName } from "./forms.js";
import { button, buttons, dialogOf, note, refill } from "./widgets.js";

/** @import { Bench } from "./bench.js" */
/** @import { Draft } from "./types.js" */
/** @import { Action } from "./widgets.js" */

const FILE_NAMES = new Map([
  ["saved/report.html", "The report"],
  ["saved/results.xlsx", "The workbook"],
  ["saved/crews.html", "Each crew's sheet, to print"],
  ["saved/sequence.csv", "The sequence, as a table"],
  ["study/report.html", "The study's report"],
]);

/** @param {string} file */
function fileLink(file) {
  const name = file.slice(file.lastIndexOf("/") + 1);
  const link = element("a", { href: `files/${file}`, "data-key": `file-${name}` }, FILE_NAMES.get(file) ?? name);
  return Object.assign(link, file.endsWith(".html") ? { target: "_blank" } : { download: name });
}

/** @param {string} title @param {string} text @param {Action[]} actions */
function entry(title, text, actions) {
  return element("li", {}, element("div", {}, element("b", {}, title), note(text)), buttons(actions));
}

/** @param {Bench} bench @param {Draft} draft */
function draftEntry(bench, { id, name, origin, isOpen }) {
  const compare = async () => {
    if (await bench.send("compare", { draft: id })) {
      byId("wide-title").textContent = `${bench.draft()?.name} and ${name}`;
      dialogOf("wide").showModal();
    }
  };
  const rename = {
    name: `rename-${id}`,
    text: "Rename…",
    run: () => askName(bench, "Rename the draft", name, "rename", { draft: id }),
  };
  const remove = () =>
    ask(
      bench,
      `Remove ${name}?`,
      "Remove",
      [note("Its edits are lost. A plan folder that you saved from it stays.")],
      () => ["remove", { draft: id }],
    );
  const more = () => {
    const { left, bottom } = /** @type {Element} */ (
      document.querySelector(`[data-key="more-${id}"]`)
    ).getBoundingClientRect();
    openMenu([rename, { name: `remove-${id}`, text: "Remove…", run: remove }], left, bottom);
  };
  const ofOther = [
    { name: `open-${id}`, text: "Open", run: () => bench.send("choose", { draft: id }) },
    { name: `compare-${id}`, text: "Compare", hint: "Set it beside the open draft", run: compare },
    { name: `more-${id}`, text: "More…", run: more },
  ];
  const copy = {
    name: "copy",
    text: "Copy…",
    hint: "Go on in a copy, and keep this draft as it is",
    run: () => askName(bench, "Go on in a copy", `${name} copy`, "copy", {}),
  };
  return entry(isOpen ? `${name} (open)` : name, `From ${origin}.`, isOpen ? [copy, rename] : ofOther);
}

/** @param {Bench} bench */
export function draftsTab(bench) {
  const { drafts, plans, files, jobs } = bench.state;
  const stored = d3
    .groups(plans, (plan) => plan.source)
    .flatMap(([source, own], group) => [
      note(`In ${source}`),
      element(
        "ul",
        { class: "entries plans" },
        ...own.map(({ folder, name, figures, isRecommended }, at) =>
          entry(isRecommended ? `${name} (recommended)` : name, figures, [
            { name: `begin-${group}-${at}`, text: "Start from it", run: () => bench.send("begin", { folder }) },
          ]),
        ),
      ),
    ]);
  return [
    element("h3", {}, "Your drafts"),
    element("ul", { class: "entries" }, ...drafts.map((draft) => draftEntry(bench, draft))),
    element("h3", {}, "Forecut's plans"),
    buttons([
      {
        name: "study",
        text: "Run a study",
        hint: "Make many plans, and compare them with this draft in many possible futures",
        isOff: jobs.study?.isRunning,
        run: () => bench.send("study"),
      },
      {
        name: "plan",
        text: "Make one plan",
        hint: "Begin a new draft from a plan for the expected future",
        isOff: jobs.plan?.isRunning,
        run: () => bench.send("plan"),
      },
    ]),
    ...jobView(bench, "plan"),
    ...jobView(bench, "study"),
    ...files.filter((file) => file.startsWith("study/")).map((file) => element("p", {}, fileLink(file))),
    ...stored,
  ];
}

/** @param {Bench} bench */
export function handOutTab(bench) {
  const { savedIn, isSaved } = /** @type {Draft} */ (bench.draft());
  const isSaving = bench.state.jobs.save?.isRunning;
  const files = isSaved && !isSaving ? bench.state.files.filter((file) => file.startsWith("saved/")) : [];
  const [calendars, others] = [true, false].map((isCalendar) =>
    files.filter((file) => file.endsWith(".ics") === isCalendar),
  );
  const list = (/** @type {string[]} */ own) =>
    element("ul", { class: "files" }, ...own.map((file) => element("li", {}, fileLink(file))));
  const status = savedIn
    ? `The draft or the case has changed since it was saved in ${savedIn}.`
    : "Your edits are already kept. Saving writes this draft's plan folder, with the report, the workbook and the crews' calendars.";
  const undated =
    "The crews' sheets and calendars need dates. Write calendar.start in case.yaml, or open the workbench with --start-date.";
  return [
    element("h3", {}, "Hand out this draft"),
    ...(files.length > 0
      ? [
          note(`It is saved in ${savedIn}.`),
          list(others),
          ...(calendars.length > 0 ? [note("For a calendar program:"), list(calendars)] : [note(undated)]),
        ]
      : isSaving
        ? []
        : [note(status), button({ name: "save-here", text: "Save", isMain: true, run: () => bench.send("save") })]),
    ...jobView(bench, "save"),
  ];
}

/** Fills the dialog that sets two drafts side by side. @param {Bench} bench */
export function drawComparison(bench) {
  refill("wide-body", [jobStamp(bench, "compare")], () => jobView(bench, "compare"));
  if (!bench.state.jobs.compare) {
    dialogOf("wide").close();
  }
}
