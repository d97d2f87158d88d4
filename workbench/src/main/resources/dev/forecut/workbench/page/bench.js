// What the page knows and has selected, and its line to the server.

/** @import { Books } from "../report/types.js" */
/** @import { At, Case, JobKind, Sheet, State, Timetable } from "./types.js" */

const RETRY_MILLISECONDS = 1500;

/** Less of a block than this is not worth a stay. */
export const LEAST_M3 = 1;

export class Bench {
  /** Tells this tab's edits from those of another. */
  tab = String(Math.random());

  /** @type {Sheet | null} */
  sheet = null;

  /** The latest, which are those of an earlier sequence until the sheet has its own. @type {Books | null} */
  books = null;

  /** The block that is selected, or -1, and one of its stays. */
  block = -1;

  /** @type {At | null} */
  stay = null;

  /** The job whose proposal the timeline shows in place of the draft. @type {JobKind | null} */
  previewed = null;

  /** Why the last command was refused, or empty. */
  refusal = "";

  isLost = false;

  /** Whether another tab has made the last change while this one was open. */
  wasChangedElsewhere = false;

  /** Counts the calls of `select`, so that a view can tell a new choice from an old one. */
  selections = 0;

  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();

  #isReloading = false;
  #unanswered = 0;

  /** @param {Case} given @param {State} state @param {() => void} onChange */
  constructor(given, state, onChange) {
    this.case = given;
    this.forest = given.forest;
    this.state = state;
    this.onChange = onChange;
    this.#takeSheet(state);
  }

  /** @param {() => void} onChange */
  static async open(onChange) {
    const [given, state] = await Promise.all(["case", "state/-1/0"].map(async (path) => (await fetch(path)).json()));
    return new Bench(given, state, onChange);
  }

  /** Waits for each change on the server, until the page is closed or loaded again. */
  async listen() {
    while (!this.#isReloading) {
      try {
        const response = await fetch(`state/${this.isLost ? -1 : this.state.version}/${this.sheet?.id ?? 0}`);
        this.#take(await response.json());
      } catch {
        this.#lose();
        await new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));
      }
    }
  }

  /**
   * Gives whether it was done. It names the revision that the planner was looking at, so it cannot be applied to a plan that has changed since.
   *
   * @param {string} command @param {object} [fields] @param {number} [revision]
   */
  async send(command, fields = {}, revision = this.state.revision) {
    const body = JSON.stringify({ ...fields, revision, tab: this.tab });
    this.#countUnanswered(1);
    try {
      const response = await fetch(`do/${command}`, {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body,
      });
      this.refusal = response.ok ? "" : await response.text();
      response.ok ? this.#take(await response.json()) : this.onChange();
      return response.ok;
    } catch {
      this.#lose();
      return false;
    } finally {
      this.#countUnanswered(-1);
    }
  }

  /** On a large case an edit takes a moment, and the page shows that it was heard. @param {number} by */
  #countUnanswered(by) {
    this.#unanswered += by;
    document.body.classList.toggle("waiting", this.#unanswered > 0);
  }

  /** Runs an action when those before it have ended, so that each of several quick keys acts on the result of the last. @param {() => unknown} act */
  inTurn(act) {
    this.#queue = this.#queue.then(act, act);
  }

  /** @param {string} reason */
  refuse(reason) {
    this.refusal = reason;
    this.onChange();
  }

  #lose() {
    this.isLost = true;
    this.onChange();
  }

  /** Answers may overtake each other, so an older one is dropped. @param {State} state */
  #take(state) {
    if (state.caseId !== this.case.id) {
      this.#isReloading = true;
      location.reload();
      return;
    }
    const before = this.state;
    this.isLost = false;
    if (state.version >= before.version) {
      this.state = state;
      this.#takeSheet(state);
      if (state.revision !== before.revision) {
        this.wasChangedElsewhere = state.changedBy !== "" && state.changedBy !== this.tab;
        this.refusal = state.changedBy === this.tab ? "" : this.refusal;
        this.#keepSelection(state.changedBy === this.tab ? state.notice.focus : null);
      }
      if (state.jobs.improve?.answer && !before.jobs.improve?.answer) {
        this.previewed = "improve";
      }
      this.previewed = this.proposal() ? this.previewed : null;
    }
    this.onChange();
  }

  /** @param {State} state */
  #takeSheet({ sheet }) {
    if (sheet && sheet.id > (this.sheet?.id ?? 0)) {
      this.sheet = sheet;
      this.books = sheet.books ?? this.books;
    }
  }

  /** @param {At | null} focus */
  #keepSelection(focus) {
    const stays = this.staysOn(this.block);
    const nearest = d3.least(stays, (at) =>
      at.machine === this.stay?.machine ? Math.abs(at.place - this.stay.place) : 1e9,
    );
    this.stay = focus ?? nearest ?? null;
    this.block = this.stay ? this.barAt(this.stay).block : this.block;
  }

  /** Without a stay, or if that is no longer on the block, it takes the block's first. @param {number} block @param {At} [stay] */
  select(block, stay) {
    const stays = this.staysOn(block);
    this.block = block;
    this.stay = stays.find((at) => at.machine === stay?.machine && at.place === stay.place) ?? stays[0] ?? null;
    this.refusal = "";
    this.selections++;
    this.onChange();
  }

  /** The draft's. There must be one. */
  timetable() {
    return /** @type {Sheet} */ (this.sheet).timetable;
  }

  proposal() {
    return this.previewed ? this.state.jobs[this.previewed]?.answer?.proposals[0] : undefined;
  }

  /** What the timeline and the map show. @returns {Timetable} */
  shown() {
    return this.proposal()?.timetable ?? this.timetable();
  }

  /** @param {JobKind | null} kind */
  preview(kind) {
    // The answer to a question is shown with its block, so that is selected again.
    if (this.previewed === "why" && kind === null) {
      this.select(this.state.jobs.why?.block ?? -1);
    }
    this.previewed = kind;
    this.onChange();
  }

  draft() {
    return this.state.drafts.find((draft) => draft.isOpen);
  }

  /** @param {At} at */
  barAt({ machine, place }) {
    return this.timetable().crews[machine][place];
  }

  /** A crew's stays, but for the one that is being moved. @param {number} machine @param {At | null} moved */
  othersOf(machine, moved) {
    const bars = this.timetable().crews[machine] ?? [];
    return bars.filter((_, place) => machine !== moved?.machine || place !== moved.place);
  }

  /** @param {number} block @returns {At[]} */
  staysOn(block) {
    return (this.sheet?.timetable.crews ?? []).flatMap((bars, machine) =>
      bars.flatMap((bar, place) => (bar.block === block ? [{ machine, place }] : [])),
    );
  }

  /** By block: what no stay of the draft asks for. */
  leftM3() {
    const left = this.case.blocks.map((block) => block.standingM3);
    for (const bar of this.timetable().crews.flat()) {
      left[bar.block] -= bar.m3;
    }
    return left.map((m3) => (m3 < LEAST_M3 ? 0 : m3));
  }

  /** @param {number} block */
  nameOf(block) {
    return this.forest.blocks[block].name;
  }
}
