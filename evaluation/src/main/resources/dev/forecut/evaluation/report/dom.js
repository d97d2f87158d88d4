// Text always goes into the page as text nodes, so no name can become markup.

/** @param {string} id */
export function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, String(value));
  }
  made.append(...children);
  return made;
}

/** @param {HTMLElement} host @param {string} text */
export function addNote(host, text) {
  host.append(element("p", { class: "note" }, text));
}

/** Fills a select whose values are indexes. @param {string} id @param {string[]} names @param {number} chosen */
export function fillSelect(id, names, chosen) {
  const select = /** @type {HTMLSelectElement} */ (byId(id));
  select.replaceChildren(...names.map((name, index) => new Option(name, String(index))));
  select.selectedIndex = chosen;
  return select;
}

/**
 * A chart's numbers as a table, for those who cannot see it or point at it. It is built when it is first opened.
 *
 * @param {HTMLElement} host
 * @param {string[]} header
 * @param {string[][]} rows
 */
export function addNumbers(host, header, rows) {
  const details = element("details", {}, element("summary", {}, "Show the numbers"));
  const build = () => {
    const body = element("tbody", {});
    for (const row of rows) {
      body.append(element("tr", {}, ...row.map((cell) => element("td", {}, cell))));
    }
    const head = element(
      "thead",
      {},
      element("tr", {}, ...header.map((title) => element("th", { scope: "col" }, title))),
    );
    details.append(element("div", { class: "scroll tall", tabindex: 0 }, element("table", {}, head, body)));
  };
  details.addEventListener("toggle", build, { once: true });
  host.append(details);
}
