// The panel at the side: the selected block, the questions, the drafts, and what to hand out.

import { byId, element } from "../report/dom.js";
import { capitalise, formatNumber } from "../report/format.js";
import { nameRuns } from "../report/work.js";
import {
  draftActions,
  improveCrews,
  openSelectionMenu,
  questionActions,
  standingActions,
  stayActions,
} from "./actions.js";
import { jobStamp, jobView } from "./answers.js";
import { nameSpan } from "./dates.js";
import { draftsTab, handOutTab } from "./drafts.js";
import { button, buttons, hasChanged, note, refill } from "./widgets.js";

/** @import { Bench } from "./bench.js" */
/** @import { JobKind } from "./types.js" */

/** Each has the jobs that it shows. @type {{name: string, text: string, jobs: JobKind[], make: (bench: Bench) => Node[]}[]} */
const TABS = [
  { name: "block", text: "Block", jobs: ["places", "why"], make: blockTab },
  { name: "ask", text: "Ask", jobs: ["improve", "futures"], make: askTab },
  { name: "drafts", text: "Drafts", jobs: ["study", "plan"], make: draftsTab },
  { name: "hand-out", text: "Hand out", jobs: ["save"], make: handOutTab },
];

function help() {
  const lines = [
    ["Drag a stay", "along its crew, to another crew, or to Left standing."],
    ["Drag its right end", "to cut more or less."],
    ["Drag a block", "from Left standing to a crew."],
    ["Select a stay or a block", "to split or lock it, see its best places, or ask why."],
    ["By keyboard,", "Tab reaches the timeline, the arrows select, and Enter opens a menu that lists every shortcut."],
  ];
  return [
    element("h3", {}, "Work on the plan"),
    note("Each bar is a stay: one crew on one block."),
    ...lines.map(([lead, rest]) => element("p", {}, element("b", {}, lead), ` ${rest}`)),
    note("Every edit is kept as you make it, and can be undone."),
  ];
}

/** @param {Bench} bench */
function blockFacts(bench) {
  const { block, forest } = bench;
  const { standingM3, closed, deadline } = bench.case.blocks[block];
  const leftM3 = bench.leftM3()[block];
  const books = bench.sheet?.books;
  const [, , costPerM3 = null, , reason = -1] = books?.blocks[block] ?? [];
  const mills = [
    ...new Set(books?.hauls.filter(([from]) => from === block).map(([, mill]) => forest.mills[mill].name)),
  ];
  const facts = [
    `It has ${formatNumber(standingM3)} m³${leftM3 > 0 && bench.stay ? `, of which ${formatNumber(leftM3)} are left standing` : ""}.`,
    closed.length > 0 && `It is closed in ${nameRuns(forest.periods, closed)}.`,
    deadline >= 0 && `It must be finished by the end of ${forest.periods[deadline]}.`,
    costPerM3 !== null &&
      mills.length > 0 &&
      `It goes to ${mills.join(", ")}, at ${formatNumber(costPerM3, 2)} ${forest.currency} a m³ delivered.`,
  ];
  const why = books?.reasons[reason];
  return [
    note(facts.filter(Boolean).join(" ")),
    ...(why ? [element("p", {}, `It is left standing. ${capitalise(why)}.`)] : []),
  ];
}

/** @param {Bench} bench */
function blockTab(bench) {
  const { block, stay } = bench;
  if (bench.previewed === "why") {
    return [element("h3", {}, bench.proposal()?.label ?? ""), ...jobView(bench, "why")];
  }
  if (block < 0) {
    return help();
  }
  const stays = bench.staysOn(block).map((at) => {
    const bar = bench.barAt(at);
    const text = `${bench.forest.machines[at.machine].name}: ${formatNumber(bar.m3)} m³, ${nameSpan(bench.case, bar)}${bar.isLocked ? ", locked" : ""}`;
    const choice = button({ name: `choice-${at.machine}-${at.place}`, text, run: () => bench.select(block, at) });
    choice.className = "choice";
    choice.setAttribute("aria-pressed", String(at.machine === stay?.machine && at.place === stay.place));
    return choice;
  });
  const more = {
    name: "more",
    text: "More…",
    run: () => openSelectionMenu(bench, /** @type {Element} */ (document.querySelector('[data-key="more"]'))),
  };
  const edits = stay ? [...stayActions(bench).usual, more] : [];
  const isOff = Boolean(bench.proposal());
  const rows = [edits, [...standingActions(bench), ...questionActions(bench)]].map((row) =>
    buttons(row.map((action) => (isOff ? { ...action, isOff } : action))),
  );
  const answers = TABS[0].jobs.filter((kind) => bench.state.jobs[kind]?.block === block);
  const newestFirst = d3.sort(answers, (kind) => -(bench.state.jobs[kind]?.id ?? 0));
  return [
    element("h3", {}, bench.nameOf(block)),
    ...blockFacts(bench),
    ...stays,
    ...rows,
    ...newestFirst.flatMap((kind) => jobView(bench, kind)),
  ];
}

/** @param {Bench} bench */
function askTab(bench) {
  const { crews } = bench.timetable();
  const changed = [...crews.keys()].filter((machine) => crews[machine].some((bar) => bar.isChanged));
  const ofChanged = changed.length > 0 && changed.length < crews.length ? [improveCrews(bench, changed)] : [];
  /** @type {[JobKind, string][]} */
  const parts = [
    [
      "improve",
      "Forecut searches for a better plan that keeps your locked stays. You see its changes before you accept them.",
    ],
    [
      "futures",
      "Forecut draws many possible futures from the case's uncertainty, and tries both this draft and the plan that it started from in each.",
    ],
  ];
  return d3
    .sort(parts, ([kind]) => -(bench.state.jobs[kind]?.id ?? 0))
    .flatMap(([kind, text]) => {
      const [action] = draftActions(bench).filter(({ name }) => name === kind);
      const job = bench.state.jobs[kind];
      const start =
        job?.isRunning || job?.answer?.proposals.length
          ? []
          : [
              buttons([
                { ...action, name: `start-${kind}`, text: job ? "Again" : "Start" },
                ...(kind === "improve" ? ofChanged : []),
              ]),
            ];
      return [element("h3", {}, action.text), ...(job ? jobView(bench, kind) : [note(text)]), ...start];
    });
}

export class Side {
  #tab = TABS[0];

  /** @param {Bench} bench */
  constructor(bench) {
    this.bench = bench;
  }

  /** It turns to the tab of a block that has just been selected, or of a job that has just begun. */
  draw() {
    const { bench } = this;
    const { jobs, drafts, plans, files } = bench.state;
    if (hasChanged("selections", [bench.selections]) && bench.block >= 0 && !bench.proposal()) {
      this.#tab = TABS[0];
    }
    for (const tab of TABS) {
      for (const kind of tab.jobs) {
        const job = jobs[kind];
        if (job && hasChanged(`begun-${kind}`, [job.id]) && (job.isRunning || kind !== "plan")) {
          this.#tab = tab;
        }
      }
    }
    const tab = this.#tab;
    const busy = TABS.map((each) => each.jobs.some((kind) => jobs[kind]?.isRunning));
    refill("tabs", [tab, ...busy], () => TABS.map((each, at) => this.#handle(each, busy[at])));
    const stamps = tab.jobs.map((kind) => jobStamp(bench, kind));
    refill("tab", [tab, bench.sheet, bench.block, bench.stay, JSON.stringify([drafts, plans, files]), ...stamps], () =>
      tab.make(bench),
    );
    const subject = tab === TABS[0] ? (bench.previewed ?? bench.block) : null;
    if (hasChanged("tab-subject", [tab, subject])) {
      byId("tab").scrollTop = 0;
    }
  }

  /** @param {typeof TABS[number]} tab @param {boolean} isBusy */
  #handle(tab, isBusy) {
    const run = () => {
      this.#tab = tab;
      this.draw();
    };
    const made = button({ name: `tab-${tab.name}`, text: tab.text, run });
    made.setAttribute("role", "tab");
    made.setAttribute("aria-selected", String(tab === this.#tab));
    made.classList.toggle("busy", isBusy);
    return made;
  }
}
