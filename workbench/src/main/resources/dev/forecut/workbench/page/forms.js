// The dialogs that ask for an edit's details, for those who do not drag.

import { periodsToCome } from "../report/chart.js";
import { element } from "../report/dom.js";
import { formatNumber } from "../report/format.js";
import { nameSpan, periodAt, spanOf } from "./dates.js";
import { button, dialogOf, giveFocusBack, note } from "./widgets.js";

/** @import { Bench } from "./bench.js" */
/** @import { At } from "./types.js" */

/**
 * It stays open if the command is refused, and says why.
 *
 * @param {Bench} bench @param {string} title @param {string} verb @param {Node[]} fields @param {() => [string, object]} command
 */
export function ask(bench, title, verb, fields, command) {
  const { revision } = bench.state;
  const dialog = dialogOf("form");
  const opener = document.activeElement;
  const refusal = element("p", { class: "refusal", role: "alert" });
  const submit = element("button", { class: "main", "data-key": "submit" }, verb);
  const cancel = button({ name: "cancel", text: "Cancel", run: () => dialog.close() });
  const form = element(
    "form",
    {},
    element("h2", {}, title),
    ...fields,
    refusal,
    element("div", { class: "buttons" }, submit, cancel),
  );
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    submit.disabled = true;
    if (await bench.send(...command(), revision)) {
      dialog.close();
      giveFocusBack(opener);
    }
    submit.disabled = false;
    refusal.textContent = bench.refusal;
  });
  dialog.replaceChildren(form);
  dialog.showModal();
}

/** @param {string} text @param {HTMLElement} control */
function field(text, control) {
  return element("label", {}, element("span", {}, text), control);
}

/** @param {HTMLSelectElement} select @param {[value: number, text: string, isOff?: boolean][]} choices @param {number} usual */
function fill(select, choices, usual) {
  select.replaceChildren(
    ...choices.map(([value, text, isOff]) =>
      Object.assign(new Option(text, String(value)), { disabled: Boolean(isOff) }),
    ),
  );
  const open = choices.filter(([, , isOff]) => !isOff).map(([value]) => value);
  select.value = String(open.find((value) => value >= usual) ?? open[open.length - 1]);
  return select;
}

/** @param {number} value */
function volumeInput(value) {
  const input = element("input", {
    name: "m3",
    type: "number",
    min: 1,
    step: "any",
    required: "",
    value: Math.round(value),
  });
  input.addEventListener("focus", () => input.select());
  return input;
}

/** @param {Bench} bench @param {number} block @returns {[number, string, boolean][]} */
function periodChoices({ forest, case: given }, block) {
  return periodsToCome(forest).map((period) => {
    const isClosed = given.blocks[block].closed.includes(period);
    return [period, forest.periods[period] + (isClosed ? " (closed)" : ""), isClosed];
  });
}

/** @param {Bench} bench @param {number} block @returns {[number, string, boolean][]} */
function crewChoices({ forest, case: given }, block) {
  return forest.machines.map(({ name }, machine) => {
    const isBarred = given.crews[machine].barred.includes(block);
    return [machine, name + (isBarred ? " (may not work there)" : ""), isBarred];
  });
}

/** Moves a stay, or without one brings in what is left of the block. @param {Bench} bench @param {number} block @param {At | null} stay */
export function askPlace(bench, block, stay) {
  const crew = fill(element("select", { name: "crew" }), crewChoices(bench, block), stay?.machine ?? 0);
  const period = fill(
    element("select", { name: "period" }),
    periodChoices(bench, block),
    stay ? bench.barAt(stay).fromPeriod : 0,
  );
  const place = element("select", { name: "place" });
  const listPlaces = () => {
    const others = bench.othersOf(Number(crew.value), stay);
    const isAsItIs = stay?.machine === Number(crew.value) && bench.barAt(stay).fromPeriod === Number(period.value);
    const texts = ["First", ...others.map((bar) => `After ${bench.nameOf(bar.block)}, ${nameSpan(bench.case, bar)}`)];
    const earlier = others.findLastIndex((bar) => bar.pieces.length > 0 && bar.fromPeriod < Number(period.value));
    fill(
      place,
      texts.map((text, at) => [at, text]),
      stay && isAsItIs ? stay.place : earlier + 1,
    );
  };
  listPlaces();
  crew.addEventListener("change", listPlaces);
  period.addEventListener("change", listPlaces);
  // A later period than that of the chosen place would hold up all the stays that follow.
  place.addEventListener("change", () => {
    const before = bench.othersOf(Number(crew.value), stay)[Number(place.value) - 1];
    const end = before?.pieces.length === 0 ? Infinity : before ? spanOf(before)[1] : 0;
    fill(period, periodChoices(bench, block), periodAt(bench.case, end));
  });
  const fields = [field("Crew", crew), field("No sooner than", period), field("Order", place)];
  const verb = stay ? "Move" : "Bring in";
  ask(bench, `${verb} ${bench.nameOf(block)}`, verb, fields, () => {
    const to = { machine: Number(crew.value), place: Number(place.value), period: Number(period.value) };
    return stay ? ["move", { stay, to }] : ["bring-in", { block, to }];
  });
}

/** @param {Bench} bench @param {At} stay */
export function askSplit(bench, stay) {
  const bar = bench.barAt(stay);
  const m3 = volumeInput(bar.m3 / 2);
  const fields = [
    field("First part, m³", m3),
    note(`The stay has ${formatNumber(bar.m3)} m³. The second part follows at once, and you can then move it.`),
  ];
  ask(bench, `Split ${bench.nameOf(bar.block)}`, "Split", fields, () => ["split", { stay, m3: m3.valueAsNumber }]);
}

/** @param {Bench} bench @param {At} stay */
export function askSize(bench, stay) {
  const bar = bench.barAt(stay);
  const m3 = volumeInput(bar.m3);
  const later = periodChoices(bench, bar.block).filter(([period]) => period >= bar.fromPeriod);
  const until = fill(element("select", { name: "period" }), [[-1, "At full pace"], ...later], bar.toPeriod);
  const mostM3 = bar.m3 + bench.leftM3()[bar.block];
  const all = button({
    name: "all",
    text: `All ${formatNumber(mostM3)} m³`,
    run: () => Object.assign(m3, { value: Math.round(mostM3) }),
  });
  const fields = [
    field("Volume, m³", element("span", { class: "buttons" }, m3, all)),
    field("Spread up to", until),
    note(
      "If you choose a period later than the work needs, the crew cuts when it pays best up to then, but never delays its next stay.",
    ),
  ];
  ask(bench, `Resize ${bench.nameOf(bar.block)}`, "Resize", fields, () => [
    "resize",
    { stay, m3: m3.valueAsNumber, period: until.value === "-1" ? null : Number(until.value) },
  ]);
}

/** @param {Bench} bench @param {number} block */
export function askWhyNot(bench, block) {
  const crew = fill(element("select", { name: "crew" }), [[-1, "Any crew"], ...crewChoices(bench, block)], -1);
  const period = fill(element("select", { name: "period" }), [[-1, "Any period"], ...periodChoices(bench, block)], -1);
  const chosen = (/** @type {HTMLSelectElement} */ select) => (select.value === "-1" ? null : Number(select.value));
  ask(bench, `Why not cut ${bench.nameOf(block)} …`, "Ask", [field("By", crew), field("In", period)], () => [
    "why",
    { block, machine: chosen(crew), period: chosen(period), isWithout: false },
  ]);
}

/** @param {Bench} bench @param {string} title @param {string} usual @param {string} command @param {object} fields */
export function askName(bench, title, usual, command, fields) {
  const name = element("input", { name: "name", value: usual, maxlength: 80, required: "", autocomplete: "off" });
  ask(bench, title, "OK", [field("Name", name)], () => [command, { ...fields, name: name.value }]);
  name.select();
}
