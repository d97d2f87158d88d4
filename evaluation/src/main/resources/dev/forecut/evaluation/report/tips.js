// A finger cannot hover, so a tap on anything that has a title shows that title in a bubble. A click on a drawing does the same.

import { element } from "./dom.js";

/** A finger that moves further is dragging. */
export const MOST_TAP_PIXELS = 8;

/** A finger is wider than many marks, so these distances around it are tried in turn. */
const FINGER_REACH_PIXELS = [0, 5, 10, 15];
const TIP_GAP_PIXELS = 22;

/** The address of a block's own view. A shape that has it as `data-link` offers it in its bubble. @param {string} name */
export function blockAddress(name) {
  return `#one-block&${new URLSearchParams({ block: name })}`;
}

/** The name of the block that a shape stands for, if any. @param {Element} shape */
export function blockNameOf(shape) {
  return new URLSearchParams(shape.closest("[data-link]")?.getAttribute("data-link") ?? "").get("block");
}

/** What pointing at an element would show. @param {Element} target */
function tipOf(target) {
  return target instanceof SVGElement
    ? target.querySelector(":scope > title")?.textContent
    : target.closest("[title]")?.getAttribute("title");
}

/** The nearest element that has a title. A mouse can point at a control, so its click there shows nothing. @param {PointerEvent} event */
function findTitled({ clientX, clientY, pointerType, target }) {
  const isMouse = pointerType === "mouse";
  if (!(target instanceof SVGElement)) {
    return !isMouse && target instanceof Element && tipOf(target) ? target : undefined;
  }
  for (const reach of isMouse ? [0] : FINGER_REACH_PIXELS) {
    for (const angle of d3.range(0, 2 * Math.PI, reach > 0 ? Math.PI / 8 : 2 * Math.PI)) {
      const titled = document
        .elementsFromPoint(clientX + reach * Math.cos(angle), clientY + reach * Math.sin(angle))
        .find((under) => under instanceof SVGElement && tipOf(under));
      if (titled) {
        return titled;
      }
    }
  }
  return undefined;
}

/** Above the finger, or else below it, and within the screen. @param {HTMLElement} bubble @param {Element} titled @param {PointerEvent} event */
function showTip(bubble, titled, { clientX, clientY }) {
  const link = titled.getAttribute("data-link");
  bubble.replaceChildren(
    element("span", {}, tipOf(titled) ?? ""),
    ...(link ? [element("a", { href: link }, "See this block")] : []),
  );
  bubble.style.left = "0";
  const { width, height } = bubble.getBoundingClientRect();
  const left = Math.max(4, Math.min(document.documentElement.clientWidth - width - 4, clientX - width / 2));
  const above = clientY - height - TIP_GAP_PIXELS;
  bubble.style.left = `${scrollX + left}px`;
  bubble.style.top = `${scrollY + (above > 0 ? above : clientY + TIP_GAP_PIXELS)}px`;
}

/** The bubble stays until the next tap, key or change of the page. */
export function showTipsOnTap() {
  const bubble = element("div", { id: "tip", class: "screen", role: "status" });
  document.body.append(bubble);
  const hide = () => bubble.replaceChildren();
  /** @type {PointerEvent | null} */
  let down = null;
  document.addEventListener("pointerdown", (event) => {
    const isOutside = !bubble.contains(/** @type {Node} */ (event.target));
    down = isOutside && event.isPrimary && event.button === 0 ? event : null;
    if (isOutside) {
      hide();
    }
  });
  document.addEventListener("pointerup", (event) => {
    const isTap = down && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) <= MOST_TAP_PIXELS;
    const titled = isTap && findTitled(event);
    if (titled) {
      showTip(bubble, titled, event);
    }
  });
  bubble.addEventListener("click", hide);
  for (const change of ["keydown", "popstate", "resize", "wheel"]) {
    window.addEventListener(change, hide, { passive: true });
  }
}
