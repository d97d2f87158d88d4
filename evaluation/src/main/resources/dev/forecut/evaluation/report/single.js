// Starts the report of a single plan.

import { PlanBooks } from "./books.js";
import { drawDetail, keepDrawn, readData } from "./detail.js";
import { PlanMap } from "./map.js";
import { drawProgress } from "./progress.js";
import { drawSequence } from "./sequence.js";

/** @import { SinglePlan } from "./types.js" */

/** @param {SinglePlan} single */
function start({ forest, plan, sequence }) {
  const map = new PlanMap(forest, plan);
  const books = new PlanBooks(forest, plan);
  drawSequence(forest, sequence);
  keepDrawn(
    () => plan,
    () => {
      drawProgress(forest);
      drawDetail(forest, plan, {
        isReplayed: false,
        deliveriesNote: "The share of each contract that the plan delivers.",
      });
      map.show(plan);
      books.show(plan);
    },
  );
}

start(readData());
