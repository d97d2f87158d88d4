import { keepSelect, recall, remember } from "./address.js";
import { drawBudget } from "./budget.js";
import { byId } from "./dom.js";
import { drawFoundBlock, listBlockAccounts } from "./finder.js";
import { drawMill } from "./mills.js";

/** @import { Forest, Plan } from "./types.js" */

/** The views of a plan's mills, blocks and budget, and their choosers. The choices stay when the plan changes. */
export class PlanBooks {
  /** @param {Forest} forest @param {Plan} plan the one that it opens with */
  constructor(forest, plan) {
    this.forest = forest;
    this.plan = plan;
    const products = forest.logProducts.map((product) => forest.goods[product]);
    this.mill = keepSelect("mill", { names: forest.mills.map(({ name }) => name) }, () => this.#showMill());
    this.product = keepSelect("product", { names: ["All products", ...products] }, () => this.#showMill());
    this.search = /** @type {HTMLInputElement} */ (byId("block-search"));
    this.search.addEventListener("input", () => {
      remember({ block: this.search.value }, false);
      drawFoundBlock(forest, this.plan, this.search.value);
    });
  }

  /** @param {Plan} plan */
  show(plan) {
    this.plan = plan;
    this.#showMill();
    this.search.value = recall("block");
    drawFoundBlock(this.forest, plan, this.search.value);
    listBlockAccounts(this.forest, plan.books);
    drawBudget(this.forest, plan.books);
  }

  #showMill() {
    const product = this.forest.logProducts[this.product.selectedIndex - 1] ?? -1;
    drawMill(this.forest, this.plan.books, this.mill.selectedIndex, product);
  }
}
