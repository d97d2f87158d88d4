import { keepSelect } from "./address.js";
import {
  addDrawing,
  addLegend,
  barKey,
  clearHost,
  draw,
  GREY,
  INK,
  lineKey,
  periodsToCome,
  shownKeys,
  symbolKey,
} from "./chart.js";
import { addNote, addNumbers, byId, element } from "./dom.js";
import { formatNumber } from "./format.js";
import { boxAround, Ground, sidesOf } from "./ground.js";
import { millColour, millPoint } from "./hauls.js";
import { blockLook, drawMarks, MAP_LOOKS } from "./marks.js";
import { HOUSE, PLACE_LOOKS, placeSymbol } from "./places.js";
import { ROUTE_LOOKS } from "./routes.js";
import { chooseWork, crewColour, describeBlock, NO_CREW, periodColour } from "./work.js";
import { Viewport } from "./zoom.js";

/** @import { Layer, Shape } from "./chart.js" */
/** @import { Forest, MappedPlan } from "./types.js" */
/** @import { MapChoice, Work } from "./work.js" */

/** More moves that follow no roads would be a tangle, so the map then opens on one period. */
const MOST_MOVES_AT_FIRST = 70;

const ROAD_LOOK = { stroke: "#b9b2a3", "stroke-width": 1 };
const MARKED_LOOK = { fill: "none", stroke: INK, "stroke-width": 3, "pointer-events": "none" };
const BRIDGE_LOOK = { stroke: "#d0342c", "stroke-width": 1.2, "stroke-dasharray": "6 4" };

/** @param {HTMLElement} host @param {Forest} forest @param {Ground} ground @param {Work} work @param {MapChoice} choice */
function addMapLegends(host, forest, ground, work, { period, machine, colourBy, haulsTo }) {
  const blockKey = (/** @type {string} */ fill) => barKey({ fill, stroke: INK, "stroke-width": 0.7 });
  const crews = (/** @type {(colour: string) => Shape} */ key) =>
    shownKeys(forest.machines.map(({ name }, crew) => [machine < 0 || crew === machine, name, key(crewColour(crew))]));
  const periods = shownKeys(
    periodsToCome(forest).map((at) => [
      period < 0 || at === period,
      forest.periods[at],
      blockKey(periodColour(forest, at)),
    ]),
  );
  const isAll = period < 0 && machine < 0;
  addLegend(
    host,
    [
      ...(colourBy === "crew" ? crews(blockKey) : periods),
      ...shownKeys([
        [d3.some(work.cuts.values(), (cut) => cut.colour === NO_CREW), "No crew", blockKey(NO_CREW)],
        [forest.progress?.cuts.length, "Cut before now", barKey(MAP_LOOKS.harvested)],
        [work.cuts.size < ground.blocks.length, isAll ? "Not cut" : "Other block", barKey(MAP_LOOKS.other)],
      ]),
    ],
    "Blocks",
  );
  if (haulsTo === null) {
    addLegend(
      host,
      [
        ...crews((stroke) => lineKey({ stroke })),
        ["By lowbed", lineKey({ stroke: GREY })],
        ["Driven", lineKey({ stroke: GREY, "stroke-width": 2.8, ...ROUTE_LOOKS.drive })],
        ...shownKeys([
          [work.starts.length, "Start", symbolKey(d3.symbolCircle, { fill: "none", stroke: GREY, "stroke-width": 2 })],
        ]),
      ],
      "Moves",
    );
  } else {
    const m3 = d3.rollup(
      work.hauls,
      (hauls) => d3.sum(hauls, (haul) => haul.m3),
      (haul) => haul.mill,
    );
    const mills = shownKeys(
      forest.mills.map(({ name }, mill) => [
        m3.has(mill),
        `To ${name}, ${formatNumber(m3.get(mill) ?? 0)} m³`,
        lineKey({ stroke: millColour(mill), "stroke-width": 5, opacity: 0.55 }),
      ]),
    );
    addLegend(host, mills, "Hauls");
  }
  const has = (/** @type {string} */ kind) => ground.places.some((place) => place.kind === kind);
  const keys = shownKeys([
    [ground.roads, "Road", lineKey(ROAD_LOOK)],
    [ground.bridges, "Gap in the roads, bridged in a straight line", lineKey(BRIDGE_LOOK)],
    [has("MILL"), "Mill", symbolKey(placeSymbol("MILL"), PLACE_LOOKS.near)],
    [has("BASE"), "Base", symbolKey(placeSymbol("BASE"), PLACE_LOOKS.near)],
    [
      work.residents.length,
      "Home, in its crew's colour",
      ["path", { d: HOUSE, transform: "translate(13,8)", fill: GREY }],
    ],
    [
      ground.isPlaced && ground.places.length,
      `${has("BASE") ? "Mill or base" : "Mill"} beyond the edge, with km from the middle`,
      symbolKey(placeSymbol("MILL"), PLACE_LOOKS.far),
    ],
  ]);
  if (keys.length > 0) {
    addLegend(host, keys, "Ground");
  }
}

/** Says which homes and starts cannot be drawn. Empty if all can. @param {Forest} forest @param {Ground} ground */
function missingPlaces({ machines, blocks }, ground) {
  const names = machines
    .flatMap(({ home, start }) => [home, blocks[start].parkingAt])
    .flatMap((spot) => (spot && !ground.pointOf(spot) ? [spot.name] : []));
  return names.length > 0
    ? `The map has no position for ${[...new Set(names)].join(", ")}, so a home there and a move from there are not drawn.`
    : "";
}

/** @param {Forest} forest @param {Ground} ground @param {Work} work @param {MapChoice} choice */
function explainHauls(forest, ground, { hauls }, { machine }) {
  if (hauls.length === 0) {
    return "Nothing is hauled with these choices.";
  }
  const unplaced = new Set(
    hauls.filter(({ mill }) => !millPoint(ground, mill)).map(({ mill }) => forest.mills[mill].name),
  );
  return [
    "The hauls are those of the expected future, from the blocks in view. Each is a straight line, and wider for more wood.",
    "Where there are many, neighbouring blocks share a line until you zoom in.",
    machine < 0 ? "" : "All wood from this crew's blocks is shown, whoever cuts it.",
    unplaced.size > 0
      ? `The map has no position for ${[...unplaced].join(", ")}, so the hauls there are not drawn.`
      : "",
  ]
    .filter(Boolean)
    .join(" ");
}

/** @param {HTMLElement} host @param {Forest} forest @param {Ground} ground @param {Work} work @param {MapChoice} choice @param {MappedPlan} plan */
function explainMap(host, forest, ground, work, choice, plan) {
  addMapLegends(host, forest, ground, work, choice);
  const numbering = work.isNumbered
    ? "Each crew's moves are numbered in order, near where they end."
    : "Choose a crew or a period to number the moves.";
  const notes = [
    `Plan: ${plan.name}${plan.isHired ? ", under its contracts" : ""}.`,
    `A block has the colour of the ${choice.colourBy === "crew" ? "crew that cuts most of it" : "period in which most of it is cut"}. Dots are sized by volume.`,
    choice.haulsTo === null ? numbering : explainHauls(forest, ground, work, choice),
    ground.isPlaced ? "" : "The case gives some blocks no coordinates, so they are drawn on a circle, not to scale.",
    missingPlaces(forest, ground),
    forest.map.roads.lacksShortOnes ? "The shortest roads are left out, to keep the page small." : "",
  ];
  addNote(host, notes.filter(Boolean).join(" "));
  if (choice.haulsTo !== null) {
    const rows = work.hauls.map(({ block, mill, m3 }) => [
      forest.blocks[block].name,
      forest.mills[mill].name,
      formatNumber(m3),
    ]);
    addNumbers(host, ["Block", "Mill", "Hauled, m³"], rows);
    return;
  }
  addNumbers(
    host,
    ["Machine", "Number", "Period", "From", "To", "Move", "km", "Hours"],
    work.moves.map((move) => [
      forest.machines[move.machine].name,
      String(move.number),
      forest.periods[move.period],
      forest.blocks[move.from].name,
      forest.blocks[move.block].name,
      move.move,
      formatNumber(ground.courseOf(move).km, 1),
      formatNumber(move.moveHours, 1),
    ]),
  );
}

/** The map and its choosers. The view stays when the plan or a choice changes. */
export class PlanMap {
  /** @type {{view: Viewport, land: Layer, routes: Layer, outlines: Layer, marks: Layer, hostSize: string} | null} */
  #sheet = null;

  /** The block that has a ring around it, or -1. */
  #marked = -1;

  /** @param {Forest} forest @param {MappedPlan} plan the one that it opens with @param {boolean} [isPanel] whether it fills a place of a given height, and opens coloured by crew */
  constructor(forest, plan, isPanel = false) {
    this.isPanel = isPanel;
    this.forest = forest;
    this.ground = new Ground(forest);
    this.plan = plan;
    const moves = this.plan.steps.filter((step) => step.move !== "stay");
    const isTangle = moves.length > MOST_MOVES_AT_FIRST * (isPanel ? 2 : 1) && !this.ground.roads;
    const redraw = () => this.show(this.plan);
    const usual = isTangle ? 1 + (d3.min(moves, (step) => step.period) ?? 0) - forest.now : 0;
    this.period = keepSelect("period", { names: ["All periods", ...forest.periods.slice(forest.now)], usual }, redraw);
    this.crew = keepSelect("crew", { names: ["All crews", ...forest.machines.map(({ name }) => name)] }, redraw);
    this.colourBy = keepSelect("colour-by", { names: ["period", "crew"], usual: Number(isPanel) }, redraw);
    const toMills = forest.mills.map(({ name }) => `hauls to ${name}`);
    this.lines = keepSelect("lines", { names: ["moves", "hauls", ...toMills] }, redraw);
    this.work = chooseWork(forest, this.plan, this.#choice());
  }

  /** @returns {MapChoice} */
  #choice() {
    return {
      period: this.period.selectedIndex === 0 ? -1 : this.forest.now + this.period.selectedIndex - 1,
      machine: this.crew.selectedIndex - 1,
      colourBy: this.colourBy.selectedIndex === 0 ? "period" : "crew",
      haulsTo: this.lines.selectedIndex === 0 ? null : this.lines.selectedIndex - 2,
    };
  }

  /** @param {MappedPlan} plan */
  show(plan) {
    const { forest, ground } = this;
    this.plan = plan;
    this.work = chooseWork(forest, plan, this.#choice());
    if (this.#sheet?.hostSize !== this.#hostSize()) {
      this.#sheet = this.#newSheet();
    }
    this.#sheet.view.follow();
    const { outlines } = this.#sheet;
    outlines.selectChildren().remove();
    ground.blocks.forEach(({ outline }, block) => {
      if (outline) {
        draw(
          outlines,
          "path",
          { d: outline, ...blockLook(forest, this.work, block) },
          describeBlock(forest, this.work, block),
        );
      }
    });
    this.#drawView();
    explainMap(clearHost("map-key"), forest, ground, this.work, this.#choice(), plan);
  }

  #hostSize() {
    const host = byId("map");
    return `${host.clientWidth} ${this.isPanel ? host.clientHeight : 0}`;
  }

  /** @param {number} block -1 for none */
  mark(block) {
    this.#marked = block;
    this.#drawView();
  }

  #newSheet() {
    const host = clearHost("map");
    const whole = this.ground.wholeBox();
    const [acrossKm, downKm] = sidesOf(whole);
    const fitting = Math.round(Math.max(340, Math.min(640, (host.clientWidth * downKm) / (acrossKm || 1) + 70)));
    const height = this.isPanel ? Math.max(120, host.clientHeight) : fitting;
    const { svg, width } = addDrawing(
      host,
      "Map of the blocks, the mills, and the machines' moves or the hauls",
      height,
    );
    const land = svg.append("g").attr("class", "land");
    draw(land, "path", { class: "roads", d: this.ground.roads, fill: "none", ...ROAD_LOOK });
    draw(land, "path", { class: "bridges", d: this.ground.bridges, fill: "none", ...BRIDGE_LOOK });
    const view = new Viewport(svg, [width, height], whole, () => this.#drawView());
    const help = element(
      "span",
      { class: "note" },
      "Drag, and zoom with Ctrl and the wheel, or use two fingers. Keys: arrows, +, − and 0.",
    );
    host.prepend(element("div", { class: "tools screen" }, ...view.buttons(() => this.#boxOfWork()), help));
    return {
      view,
      land,
      routes: svg.append("g").attr("class", "moves"),
      outlines: svg.append("g").attr("class", "land outlines"),
      marks: svg.append("g"),
      hostSize: this.#hostSize(),
    };
  }

  #boxOfWork() {
    const { ground, work } = this;
    const points = [
      ...[...work.cuts.keys()].flatMap((block) => ground.blocks[block].box),
      ...work.hauls.flatMap(({ block }) => ground.blocks[block].box),
      ...work.moves.flatMap((move) => ground.courseOf(move).box),
    ];
    return points.length > 0 ? boxAround(points) : ground.wholeBox();
  }

  #drawView() {
    if (this.#sheet) {
      const { view, land, routes, outlines, marks } = this.#sheet;
      land.attr("transform", view.transform.toString());
      outlines.attr("transform", view.transform.toString());
      drawMarks(routes, marks, { forest: this.forest, ground: this.ground, work: this.work, view });
      if (this.#marked >= 0) {
        const [cx, cy] = view.transform.apply(this.ground.blocks[this.#marked].at);
        draw(marks, "circle", { class: "marked", cx, cy, r: 14, ...MARKED_LOOK });
      }
    }
  }
}
