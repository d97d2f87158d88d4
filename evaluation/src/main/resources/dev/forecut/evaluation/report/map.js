import {
  addDrawing,
  addLegend,
  BLUE,
  clearHost,
  draw,
  drawSymbol,
  GREEN,
  GREY,
  INK,
  LEAF,
  lineKey,
  ORANGE,
  PALE,
  symbolKey,
  write,
} from "./chart.js";
import { addNote, addNumbers } from "./dom.js";
import { formatNumber, shorten } from "./format.js";
import { writeLabels } from "./risk.js";

/** @import { Plan, Step, Study } from "./types.js" */
/** @import { Shape, Svg } from "./chart.js" */

const ROUTE_COLOURS = [BLUE, ORANGE, "#7b3f99", "#007c7c", "#a3214d", "#6b5b00"];
const MAP_MARGIN = 26;
const MOST_BLOCK_LABELS = 24;
const MAP_LOOKS = { cut: { fill: LEAF, stroke: GREEN }, uncut: { fill: "#fff", stroke: GREY }, mill: { fill: INK } };

/**
 * Fits the blocks into the drawing. Mills are often far off, so they do not set the scale. Blocks without coordinates go on a circle.
 *
 * @param {Study} study @param {number} width @param {number} height
 */
function projectBlocks(study, width, height) {
  const isPlaced = study.blocks.every((block) => block.at.length > 0);
  const turn = (2 * Math.PI) / study.blocks.length;
  const at = study.blocks.map((block, index) =>
    isPlaced ? block.at : [Math.sin(turn * index), Math.cos(turn * index)],
  );
  const [west = 0, east = 0] = d3.extent(at, (point) => point[0]);
  const [south = 0, north = 0] = d3.extent(at, (point) => point[1]);
  const perKm = Math.min(
    (width - 3 * MAP_MARGIN) / (east - west || 1),
    (height - 4 * MAP_MARGIN) / (north - south || 1),
  );
  const project = (/** @type {number[]} */ [x, y]) => ({
    x: width / 2 + (x - (west + east) / 2) * perKm,
    y: height / 2 - (y - (south + north) / 2) * perKm,
  });
  return { isPlaced, perKm, project, blocks: at.map(project) };
}

/** A mill beyond the edge is drawn at the edge, in its direction. @param {Svg} svg @param {Study} study @param {ReturnType<typeof projectBlocks>} view @param {number} width @param {number} height */
function drawMills(svg, study, view, width, height) {
  return study.mills
    .filter((mill) => view.isPlaced && mill.at.length > 0)
    .map((mill) => {
      const { x, y } = view.project(mill.at);
      const [across, down] = [x - width / 2, y - height / 2];
      const share = Math.min(1, (width / 2 - 14) / Math.abs(across), (height / 2 - 14) / Math.abs(down));
      const point = { x: width / 2 + share * across, y: height / 2 + share * down };
      drawSymbol(
        svg,
        point.x,
        point.y,
        d3.symbolSquare,
        100,
        share < 1 ? { fill: "#fff", stroke: INK, "stroke-width": 2 } : MAP_LOOKS.mill,
        mill.name,
      );
      return {
        ...point,
        text: shorten(mill.name, 22) + (share < 1 ? `, ${formatNumber(Math.hypot(across, down) / view.perKm)} km` : ""),
      };
    });
}

/** A curve with an arrow and its machine's number. @param {Svg} svg @param {Study} study @param {Step} step @param {{x: number, y: number}[]} blocks @param {boolean} isNumbered */
function drawMove(svg, study, step, blocks, isNumbered) {
  const [from, to] = [blocks[step.from], blocks[step.block]];
  const [across, down] = [to.x - from.x, to.y - from.y];
  const stroke = ROUTE_COLOURS[step.machine % ROUTE_COLOURS.length];
  const bow = (/** @type {number} */ share) => ({
    x: (from.x + to.x) / 2 - share * down,
    y: (from.y + to.y) / 2 + share * across,
  });
  draw(
    svg,
    "path",
    {
      d: `M${from.x},${from.y}Q${bow(0.12).x},${bow(0.12).y} ${to.x},${to.y}`,
      fill: "none",
      stroke,
      "stroke-width": isNumbered ? 2 : 1,
      opacity: isNumbered ? 1 : 0.55,
      "stroke-dasharray": step.move === "drive" ? "3 2" : "none",
    },
    `${study.machines[step.machine].name}, ${study.periods[step.period]}: ${study.blocks[step.from].name} to ${study.blocks[step.block].name}, ${step.move}`,
  );
  if (isNumbered && Math.hypot(across, down) > 30) {
    const { x, y } = bow(0.06);
    draw(svg, "path", {
      d: "M7,-5L15,0L7,5Z",
      fill: stroke,
      transform: `translate(${x},${y}) rotate(${(180 / Math.PI) * Math.atan2(down, across)})`,
    });
    draw(svg, "circle", { cx: x, cy: y, r: 8, fill: stroke });
    write(svg, x, y, String(step.machine + 1), {
      fill: "#fff",
      "text-anchor": "middle",
      "font-size": 10,
      "font-weight": 700,
    });
  }
}

/** @param {Study} study @param {Plan} plan @param {number} period or -1 for all */
export function drawMap(study, plan, period) {
  const host = clearHost("map");
  const height = Math.max(340, Math.min(560, 0.6 * host.clientWidth));
  const { svg, width } = addDrawing(host, "Map of the blocks, the mills and the machines' moves", height);
  draw(svg, "rect", { x: 0.5, y: 0.5, width: width - 1, height: height - 1, fill: "#fbfcfb", stroke: PALE });
  const view = projectBlocks(study, width, height);
  const isShown = (/** @type {{period: number}} */ item) => period < 0 || item.period === period;
  const cutM3 = d3.rollup(
    plan.targets.filter(isShown),
    (targets) => d3.sum(targets, (target) => target.m3),
    (target) => target.block,
  );
  const radius = d3.scaleSqrt(
    [0, d3.max(cutM3.values()) ?? 1],
    [2.5, Math.max(4, Math.min(10, Math.min(width, height) / 6 / Math.sqrt(cutM3.size + 1)))],
  );
  const moves = plan.steps.filter((step) => isShown(step) && step.move !== "stay");
  for (const step of moves) {
    drawMove(svg, study, step, view.blocks, period >= 0);
  }
  for (const block of d3.sort(view.blocks.keys(), (index) => cutM3.has(index))) {
    const m3 = cutM3.get(block);
    draw(
      svg,
      "circle",
      {
        cx: view.blocks[block].x,
        cy: view.blocks[block].y,
        r: m3 ? radius(m3) : 2.5,
        ...(m3 ? MAP_LOOKS.cut : MAP_LOOKS.uncut),
      },
      `${study.blocks[block].name}: ${formatNumber(m3 ?? 0)} m³${study.progress ? `, of ${formatNumber(study.progress.blocks[block].leftM3)} left` : ""}`,
    );
  }
  const mills = drawMills(svg, study, view, width, height);
  const cut = d3
    .sort(cutM3, ([, m3]) => -m3)
    .map(([block]) => ({ ...view.blocks[block], text: shorten(study.blocks[block].name, 18) }));
  // Where there are many blocks, their names would hide them. The mills are always named.
  const named = cut.length > MOST_BLOCK_LABELS ? [] : cut;
  writeLabels(svg, [...mills, ...named], [...mills, ...named], [0, width]);
  if (view.isPlaced) {
    const km = d3.tickStep(0, width / view.perKm, 8);
    draw(svg, "path", { d: `M12,${height - 18}v6h${km * view.perKm}v-6`, fill: "none", stroke: GREY });
    write(svg, 12 + (km * view.perKm) / 2, height - 22, `${d3.format("~g")(km)} km`, {
      fill: GREY,
      "text-anchor": "middle",
    });
  }
  addLegend(host, [
    ["Block that is cut, sized by volume", symbolKey(d3.symbolCircle, MAP_LOOKS.cut)],
    ["Other block", symbolKey(d3.symbolCircle, MAP_LOOKS.uncut)],
    ["Mill; hollow if beyond the edge, with its distance from the middle", symbolKey(d3.symbolSquare, MAP_LOOKS.mill)],
    ["Lowbed", lineKey({ stroke: GREY })],
    ["Driven", lineKey({ stroke: GREY, "stroke-dasharray": "3 2" })],
  ]);
  addLegend(
    host,
    study.machines.map(
      (machine, index) =>
        /** @type {[string, Shape]} */ ([
          `${index + 1}: ${machine.name}`,
          lineKey({ stroke: ROUTE_COLOURS[index % ROUTE_COLOURS.length] }),
        ]),
    ),
  );
  if (!view.isPlaced) {
    addNote(host, "The case gives some blocks no coordinates, so they are drawn on a circle, not to scale.");
  }
  addNumbers(
    host,
    ["Machine", "Period", "From", "To", "Move", "Hours"],
    moves.map((step) => [
      study.machines[step.machine].name,
      study.periods[step.period],
      study.blocks[step.from].name,
      study.blocks[step.block].name,
      step.move,
      formatNumber(step.moveHours, 1),
    ]),
  );
}
