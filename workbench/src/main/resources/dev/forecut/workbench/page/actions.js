// What can be done with the draft and with the selection. One list serves the buttons, the menu and the keys.

import { byId, element } from "../report/dom.js";
import { spanOf } from "./dates.js";
import { askPlace, askSize, askSplit, askWhyNot } from "./forms.js";
import { stayAt } from "./timeline.js";
import { button, giveFocusBack } from "./widgets.js";

/** @import { Bench } from "./bench.js" */
/** @import { Timeline } from "./timeline.js" */
/** @import { At } from "./types.js" */
/** @import { Action } from "./widgets.js" */

/** @param {Bench} bench @returns {Action[]} */
export function draftActions(bench) {
  const { undoLabel = "", redoLabel = "" } = bench.draft() ?? {};
  const { improve, futures, save } = bench.state.jobs;
  /** @type {(name: string, text: string, more: Partial<Action>) => Action} */
  const command = (name, text, more) => ({ name, text, run: () => bench.send(name), ...more });
  return [
    command("undo", "Undo", { keys: "Ctrl+Z", hint: undoLabel, isOff: !undoLabel }),
    command("redo", "Redo", { keys: "Ctrl+Y", hint: redoLabel, isOff: !redoLabel }),
    command("improve", "Improve the rest", {
      keys: "I",
      hint: "Search for a better plan that keeps your locked stays",
      isOff: improve?.isRunning,
    }),
    command("futures", "Try it in many futures", {
      hint: "Compare this draft with the plan that it started from, in many possible futures",
      isOff: futures?.isRunning,
    }),
    command("save", "Save", {
      keys: "Ctrl+S",
      hint: "Write the plan's report, workbook and calendars",
      isOff: save?.isRunning,
      isMain: true,
    }),
  ];
}

/** One place earlier or later along its crew. @param {Bench} bench @param {At} stay @param {number} by */
function shift(bench, stay, by) {
  const other = bench.barAt({ ...stay, place: stay.place + by });
  const period = Math.max(bench.forest.now, by < 0 ? other.fromPeriod : other.toPeriod);
  return bench.send("move", { stay, to: { machine: stay.machine, place: stay.place + by, period } });
}

/** To the nearest crew above or below that may work on the block, at about the same time. @param {Bench} bench @param {At} stay @param {number} by */
function handOver(bench, stay, by) {
  const bar = bench.barAt(stay);
  const { crews } = bench.case;
  const machine = d3
    .range(stay.machine + by, by < 0 ? -1 : crews.length, by)
    .find((crew) => !crews[crew].barred.includes(bar.block));
  if (machine === undefined) {
    return bench.refuse(`No crew ${by < 0 ? "above" : "below"} may work on ${bench.nameOf(bar.block)}.`);
  }
  const start = bar.pieces.length > 0 ? spanOf(bar)[0] : Infinity;
  const place =
    bench
      .timetable()
      .crews[machine].findLastIndex((other) => other.pieces.length > 0 && (d3.mean(spanOf(other)) ?? 0) < start) + 1;
  return bench.send("move", { stay, to: { machine, place, period: Math.max(bench.forest.now, bar.fromPeriod) } });
}

/** @param {Bench} bench @returns {{usual: Action[], more: Action[]}} the panel has buttons for the usual ones, and the menu has all */
export function stayActions(bench) {
  const { stay, block } = bench;
  if (!stay) {
    return { usual: [], more: [] };
  }
  const { isLocked } = bench.barAt(stay);
  const isLast = stay.place === bench.timetable().crews[stay.machine].length - 1;
  const { revision } = bench.state;
  // The plan may change while a menu is open, and another stay may then have this one's place.
  const ifUnchanged = (/** @type {() => unknown} */ run) => () =>
    bench.state.revision === revision
      ? run()
      : bench.refuse("That was not done, because the plan has just changed. Choose the stay again.");
  /** @type {(name: string, text: string, keys: string, run: () => unknown, isOff?: boolean) => Action} */
  const edit = (name, text, keys, run, isOff) => ({
    name,
    text,
    keys,
    run: ifUnchanged(run),
    isOff: isLocked || isOff,
  });
  const lock = ifUnchanged(() => bench.send("lock", { stay, isLocked: !isLocked }));
  return {
    usual: [
      {
        name: "lock",
        text: isLocked ? "Unlock" : "Lock",
        keys: "L",
        hint: "A locked stay is kept when the rest is improved",
        run: lock,
      },
      edit("move", "Move…", "M", () => askPlace(bench, block, stay)),
      edit("resize", "Resize…", "R", () => askSize(bench, stay)),
      edit("split", "Split…", "S", () => askSplit(bench, stay)),
      edit("take-out", "Take out", "Delete", () => bench.send("take-out", { stay })),
      edit("places", "Best places", "B", () => bench.send("places", { stay })),
    ],
    more: [
      edit("close-gaps", "Close the gaps from here on", "G", () => bench.send("close-gaps", { stay })),
      edit("earlier", "One place earlier", "Shift+←", () => shift(bench, stay, -1), stay.place === 0),
      edit("later", "One place later", "Shift+→", () => shift(bench, stay, 1), isLast),
      edit("up", "To the crew above", "Shift+↑", () => handOver(bench, stay, -1)),
      edit("down", "To the crew below", "Shift+↓", () => handOver(bench, stay, 1)),
      improveCrews(bench, [stay.machine]),
    ],
  };
}

/** The other crews keep all their stays. @param {Bench} bench @param {number[]} crews @returns {Action} */
export function improveCrews(bench, crews) {
  const text = `Improve only ${crews.length > 2 ? `the ${crews.length} changed crews` : crews.map((crew) => bench.forest.machines[crew].name).join(" and ")}`;
  const hint = crews.map((crew) => bench.forest.machines[crew].name).join(", ");
  return {
    name: "improve-crews",
    text,
    hint,
    run: () => bench.send("improve", { machines: crews.map((machine) => ({ machine })) }),
  };
}

/** For the wood that is left standing. @param {Bench} bench @returns {Action[]} */
export function standingActions(bench) {
  const { block, stay } = bench;
  return block < 0 || bench.leftM3()[block] === 0
    ? []
    : [
        {
          name: "bring-in",
          text: stay ? "Bring in the rest…" : "Bring in…",
          keys: stay ? "" : "M",
          run: () => askPlace(bench, block, null),
        },
        {
          name: "places-for-rest",
          text: stay ? "Best places for the rest" : "Best places",
          keys: stay ? "" : "B",
          run: () => bench.send("places", { block }),
        },
      ];
}

/** @param {Bench} bench @returns {Action[]} */
export function questionActions(bench) {
  const { block, stay } = bench;
  const run = () => bench.send("why", { block, isWithout: stay !== null });
  const hint = `Find the most similar plan that ${stay ? "leaves this block standing" : "cuts this block"}, and the change in net profit`;
  return block < 0
    ? []
    : [
        { name: "why", text: stay ? "Why cut it?" : "Why not?", keys: "W", hint, run },
        { name: "why-not-so", text: "Ask about a crew or a period…", run: () => askWhyNot(bench, block) },
      ];
}

/** @param {Bench} bench */
function selectionActions(bench) {
  const { usual, more } = stayActions(bench);
  return bench.proposal() ? [] : [...usual, ...more, ...standingActions(bench), ...questionActions(bench)];
}

/** @param {Action[]} actions @param {number} x @param {number} y */
export function openMenu(actions, x, y) {
  const menu = byId("menu");
  const opener = document.activeElement;
  const ending = new AbortController();
  const close = () => {
    ending.abort();
    menu.hidden = true;
    giveFocusBack(opener);
  };
  const items = actions.map((action) => {
    const run = () => {
      close();
      action.run();
    };
    const item = button({ ...action, keys: "", run });
    item.setAttribute("role", "menuitem");
    item.append(element("kbd", {}, action.keys ?? ""));
    return item;
  });
  menu.replaceChildren(...items);
  menu.hidden = items.length === 0;
  menu.style.left = `${Math.max(0, Math.min(x, innerWidth - menu.offsetWidth - 4))}px`;
  menu.style.top = `${Math.max(0, Math.min(y, innerHeight - menu.offsetHeight - 4))}px`;
  const usable = items.filter((item) => !item.disabled);
  usable[0]?.focus();
  const onKey = (/** @type {KeyboardEvent} */ event) => {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by) {
      usable
        .at((usable.indexOf(/** @type {HTMLButtonElement} */ (document.activeElement)) + by) % usable.length)
        ?.focus();
      event.preventDefault();
    } else if (event.key === "Escape" || event.key === "Tab") {
      close();
    }
    event.stopPropagation();
  };
  const { signal } = ending;
  menu.addEventListener("keydown", onKey, { signal });
  window.addEventListener("pointerdown", (event) => menu.contains(/** @type {Node} */ (event.target)) || close(), {
    signal,
  });
}

/** @param {Bench} bench @param {Element} opener */
export function openSelectionMenu(bench, opener) {
  const { left, bottom } = opener.getBoundingClientRect();
  openMenu(selectionActions(bench), left, bottom + 2);
}

/** As an action's keys are written. @param {KeyboardEvent} event */
function keysOf({ key, ctrlKey, metaKey, shiftKey, altKey }) {
  const arrows = { ArrowLeft: "←", ArrowRight: "→", ArrowUp: "↑", ArrowDown: "↓", Backspace: "Delete" };
  const name = arrows[/** @type {keyof arrows} */ (key)] ?? (key.length === 1 ? key.toUpperCase() : key);
  const keys = `${ctrlKey || metaKey ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${shiftKey ? "Shift+" : ""}${name}`;
  return keys === "Ctrl+Shift+Z" ? "Ctrl+Y" : keys;
}

/** Selects the next stay in the direction of an arrow. @param {Bench} bench @param {At} from @param {string} arrow */
function walk(bench, from, arrow) {
  const { crews } = bench.timetable();
  const middle = (/** @type {At} */ at) =>
    bench.barAt(at).pieces.length > 0 ? (d3.mean(spanOf(bench.barAt(at))) ?? 0) : 1e9;
  const by = "←↑".includes(arrow) ? -1 : 1;
  const machine =
    d3.range(from.machine + by, by < 0 ? -1 : crews.length, by).find((crew) => crews[crew].length > 0) ?? from.machine;
  const to = "←→".includes(arrow)
    ? { machine: from.machine, place: Math.max(0, Math.min(crews[from.machine].length - 1, from.place + by)) }
    : (d3.least(
        crews[machine].map((_, place) => ({ machine, place })),
        (at) => Math.abs(middle(at) - middle(from)),
      ) ?? from);
  bench.select(bench.barAt(to).block, to);
}

/** @param {Bench} bench @param {KeyboardEvent} event */
function press(bench, event) {
  const keys = keysOf(event);
  const focused = bench.proposal() ? null : stayAt(event.target);
  const isTyping = event.target instanceof Element && event.target.matches("input, select");
  if (document.querySelector("dialog[open]") || (isTyping && keys !== "Ctrl+S")) {
    return;
  }
  if (focused && !bench.stay) {
    bench.select(focused.block, focused);
  }
  const actionOf = () => [...draftActions(bench), ...selectionActions(bench)].find((action) => action.keys === keys);
  if (focused && /^[←→↑↓]$/.test(keys)) {
    bench.inTurn(() => bench.stay && walk(bench, bench.stay, keys));
  } else if (focused && keys === "Enter") {
    bench.inTurn(() => openSelectionMenu(bench, document.activeElement ?? document.body));
  } else if (keys === "/") {
    byId("search").focus();
  } else if (keys === "Escape") {
    bench.select(-1);
  } else if (actionOf()) {
    bench.inTurn(() => actionOf()?.isOff || actionOf()?.run());
  } else {
    return;
  }
  event.preventDefault();
}

/** @param {Bench} bench @param {Timeline} timeline */
export function allowKeysAndMenus(bench, timeline) {
  document.addEventListener("keydown", (event) => press(bench, event));
  const choose = (/** @type {MouseEvent} */ event) => {
    const stay = stayAt(event.target);
    const standing = /** @type {Element} */ (event.target).closest("[data-standing]");
    if (stay) {
      bench.select(stay.block, stay);
    } else if (standing) {
      bench.select(Number(standing.getAttribute("data-standing")));
    }
    return Boolean(stay ?? standing);
  };
  document.addEventListener("contextmenu", (event) => {
    if (choose(event)) {
      event.preventDefault();
      openMenu(selectionActions(bench), event.clientX, event.clientY);
    }
  });
  timeline.host.addEventListener("click", (event) => {
    const crew = /** @type {Element} */ (event.target).closest("[data-crew]");
    if (crew) {
      openMenu([improveCrews(bench, [Number(crew.getAttribute("data-crew"))])], event.clientX, event.clientY);
    } else if (!choose(event)) {
      bench.select(-1);
    }
  });
}
