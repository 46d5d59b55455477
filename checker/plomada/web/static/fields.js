// A labelled field, and the blocks that hold fields.
import { control } from "./controls.js";
import { button, h, newId, signButton, t } from "./dom.js";
import { view } from "./place.js";

export const notes = () => h("div", { class: "notes", id: newId() });
export const removed = (label) => t(`Se quitó: ${label}.`, `Removed: ${label}.`);

export function symbolOf({ symbol, label }) {
  const [letter, ...index] = symbol.split("_");
  return symbol && symbol !== label && h("i", { class: "symbol" }, letter, index.length && h("sub", {}, index.join(",")));
}

export function field(place) {
  const { node, key } = place;
  const [id, labelId] = [newId(), newId()];
  const cited = node.articles && `${t("Lo usa", "Used by")} ${node.articles}`;
  const help = h("p", { class: "help", hidden: true }, [node.help, cited].map((words) => words && `${words} `), h("code", {}, key));
  const toggleHelp = (event) => {
    help.hidden = !help.hidden;
    event.target.setAttribute("aria-expanded", !help.hidden);
  };
  // Tab goes from value to value; F1 opens the help of the one in hand.
  const about = signButton("?", t("Ayuda (F1)", "Help (F1)"), toggleHelp, { tabindex: -1, "aria-expanded": "false" });
  const onkeydown = (event) => {
    if (event.key !== "F1") return;
    event.preventDefault();
    about.click();
  };
  return h(
    "div",
    { class: `field ${place.parent.node.bars ? "bars" : node.kind}`, "data-place": key, onkeydown },
    h("label", { for: id, id: labelId }, node.label, " ", symbolOf(node)),
    control(place, { id, "aria-labelledby": labelId, "aria-description": node.help || null }),
    about,
    help,
    notes(),
  );
}

// A value that has no field: under an unknown key, or a list where one value goes. It is kept until it is removed.
export function stray(place) {
  const { value, node, key } = place;
  const discard = () => place.discard(removed(node.label));
  return h(
    "div",
    { class: "field stray", "data-place": key },
    h("span", {}, node.label),
    h("code", {}, typeof value === "string" ? value : JSON.stringify(value ?? null)),
    signButton("×", `${t("Quitar", "Remove")} ${node.label}`, discard, { "data-control": key }),
    notes(),
  );
}

// Closed, it shows its first few values.
export function fold(place, title, content, open) {
  const glance = h("small", {}, place.glance);
  const ontoggle = (event) => {
    view.opened.set(place.key, event.target.open);
    if (glance.isConnected) glance.textContent = place.glance;
  };
  return h(
    "details",
    { class: "block", "data-place": place.key, open: view.opened.get(place.key) ?? open, ontoggle },
    h("summary", { "data-focus": `fold ${place.key}` }, h("b", {}, title), glance, h("span", { class: "tally" })),
    h("div", { class: "inside" }, place.node.help && h("p", { class: "quiet" }, place.node.help), notes(), content),
  );
}

export function declaredEmpty(place) {
  if (!place.value || Object.keys(place.value).length) return null;
  const discard = button(t("Quitar", "Remove"), () => place.discard(removed(place.node.label)), { class: "link" });
  return h("p", { class: "quiet", "data-part": `empty ${place.key}` }, t("Se declara, sin ningún dato. ", "It is declared, with no data. "), discard);
}
