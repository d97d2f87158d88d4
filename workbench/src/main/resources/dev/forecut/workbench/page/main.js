// Starts the workbench, and draws it again after each change.

import { byId, element } from "../report/dom.js";
import { PlanMap } from "../report/map.js";
import { blockNameOf } from "../report/tips.js";
import { allowKeysAndMenus } from "./actions.js";
import { jobStamp, jobView } from "./answers.js";
import { Bench } from "./bench.js";
import { drawComparison } from "./drafts.js";
import { allowDragging } from "./drag.js";
import { drawHeader } from "./header.js";
import { drawFindings, drawStanding } from "./lists.js";
import { Side } from "./side.js";
import { Timeline } from "./timeline.js";
import { button, dialogOf, hasChanged, isPlainPress, note, refill } from "./widgets.js";
import { drawMills } from "./yards.js";

/** The views, which exist once there is a plan. */
class Views {
  /** @param {Bench} bench */
  constructor(bench) {
    this.bench = bench;
    this.timeline = new Timeline(bench);
    this.side = new Side(bench);
    this.map = new PlanMap(bench.forest, this.#mapped(), true);
    allowDragging(bench, this.timeline);
    allowKeysAndMenus(bench, this.timeline);
    byId("search").addEventListener("input", () => drawStanding(bench));
    byId("search").addEventListener("keydown", (event) => {
      if (event.key === "Enter") {
        event.preventDefault();
        byId("standing").querySelector("button")?.focus();
        byId("standing").querySelector("button")?.click();
      }
    });
    byId("map").addEventListener("click", (event) => {
      const name = blockNameOf(/** @type {Element} */ (event.target));
      if (name !== null) {
        bench.select(bench.forest.blocks.findIndex((block) => block.name === name));
      }
    });
    byId("show-map-key").addEventListener("click", () => dialogOf("map-dialog").showModal());
    for (const dialog of document.querySelectorAll("dialog")) {
      dialog.querySelector(".close")?.addEventListener("click", () => dialog.close());
    }
  }

  #mapped() {
    const { bench } = this;
    const hauls = bench.proposal() ? [] : (bench.books?.hauls ?? []);
    return { name: bench.proposal()?.label ?? bench.draft()?.name ?? "", ...bench.shown().work, books: { hauls } };
  }

  draw() {
    const { bench, map } = this;
    const proposal = bench.proposal();
    refill("preview", [proposal?.label], () =>
      proposal
        ? [
            `This is the proposal “${proposal.label}”. Its changed stays are underlined.`,
            button({ name: "end-preview", text: "Show my draft", run: () => bench.preview(null) }),
          ]
        : [],
    );
    this.timeline.draw();
    this.side.draw();
    drawStanding(bench);
    drawFindings(bench);
    drawMills(bench);
    drawComparison(bench);
    const ways = bench.sheet?.ways;
    if (ways && hasChanged("ways", [ways])) {
      map.ground.useWays(ways);
    }
    const { clientWidth, clientHeight } = byId("map");
    if (hasChanged("map", [bench.sheet?.id, proposal?.label, clientWidth, clientHeight])) {
      map.show(this.#mapped());
    }
    if (hasChanged("marked", [bench.block])) {
      map.mark(bench.block);
    }
  }
}

/** @param {Bench} bench */
function drawStart(bench) {
  const isRunning = bench.state.jobs.plan?.isRunning;
  refill("starting", [jobStamp(bench, "plan")], () => [
    element("h2", {}, "Making a first plan"),
    note("This case has no plan yet. Making one takes from a few seconds to a few minutes."),
    ...jobView(bench, "plan"),
    ...(isRunning ? [] : [button({ name: "plan", text: "Make a plan", isMain: true, run: () => bench.send("plan") })]),
  ]);
}

async function start() {
  /** @type {Views | undefined} */
  let views;
  let isPressed = false;
  // A part that is drawn anew between a press and its release would lose the click, or the drag.
  const draw = () => {
    if (!isPressed) {
      drawHeader(bench);
      byId("bench").hidden = !bench.sheet;
      byId("starting").hidden = Boolean(bench.sheet);
      if (bench.sheet) {
        views ??= new Views(bench);
        views.draw();
      } else {
        drawStart(bench);
      }
    }
  };
  const bench = await Bench.open(draw);
  const onPress = (/** @type {PointerEvent} */ event) => {
    isPressed = isPlainPress(event) && !(event.target instanceof HTMLSelectElement);
  };
  window.addEventListener("pointerdown", onPress, { capture: true });
  for (const release of ["pointerup", "pointercancel", "blur"]) {
    window.addEventListener(release, () => {
      isPressed = false;
      setTimeout(draw);
    });
  }
  window.addEventListener("resize", draw);
  draw();
  await bench.listen();
}

start().catch((failure) => {
  byId("alarm").replaceChildren(
    element(
      "p",
      {},
      "The workbench could not be shown. Check that “forecut open” is still running, and reload the page.",
    ),
  );
  throw failure;
});
