// Where the keyboard is, across a redrawing of the form.
import { byId } from "./dom.js";
import { isWithin } from "./tree.js";

let wanted = null;
export const wantFocus = (key) => (wanted = key);

const markOf = (element) => element?.dataset?.focus ?? element?.dataset?.control ?? (element?.dataset?.twin && `twin ${element.dataset.twin}`);

export function unfoldTo(element) {
  for (let fold = element.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

// The control with that key, or else the first inside that place.
export function focusOn(key, options) {
  const all = [...byId("form").querySelectorAll("[data-focus], [data-control], [data-twin]")];
  const target =
    all.find((element) => markOf(element) === key) ??
    all.find((element) => isWithin(element.dataset.control ?? "", key) || markOf(element) === `add ${key}`);
  if (!target) return null;
  if (target.tagName !== "SUMMARY") unfoldTo(target);
  target.focus(options);
  return target;
}

// What is half typed stays as it is, with its caret, if its box had to be drawn again.
export function keepingFocus(redraw, { isTyping = false } = {}) {
  const old = document.activeElement;
  const [held, { value, selectionStart, selectionEnd }] = [markOf(old), old ?? {}];
  redraw();
  if (wanted && !isTyping) focusOn(wanted);
  else if (held && !old.isConnected) {
    const fresh = focusOn(held, { preventScroll: true });
    if (isTyping && markOf(fresh) === held && typeof selectionStart === "number") {
      fresh.value = value;
      fresh.setSelectionRange(selectionStart, selectionEnd);
    }
  }
  if (!isTyping) wanted = null;
}
