// The wall's sketch, with each dimension typed where it is drawn.
import { control } from "./controls.js";
import { h, t } from "./dom.js";
import { field, symbolOf } from "./fields.js";

const TICK = 5;
const FROM_A_POLYGON = ["geometry.toe_length", "geometry.stem_top", "geometry.stem_base", "geometry.base_width"];

function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

function measure([[x1, y1], [x2, y2]]) {
  const tick = (x, y) => `M${x - TICK} ${y + TICK}l${2 * TICK} ${-2 * TICK}`;
  return shape("path", { class: "measure", d: `M${x1} ${y1}L${x2} ${y2}${tick(x1, y1)}${tick(x2, y2)}` });
}

// Those to draw, with their places. One that a table or a question holds too is a second box for the same value.
export function dimensionsOf(root, { dimensions }, isOn) {
  const hasPolygon = root.at("geometry.polygon")?.value !== undefined;
  return dimensions
    .map((own) => ({ ...own, place: root.at(own.key), isTwin: Boolean(own.when) || own.key.includes("[") }))
    .filter(({ place, when }) => place?.fits && (place.node.asked || place.isInUse) && (!when || isOn(when)))
    .filter(({ key, place }) => !hasPolygon || place.isInUse || !FROM_A_POLYGON.includes(key));
}

function twin(place) {
  const name = `${place.parent.isRow ? `${t("Fila", "Row")} 1: ` : ""}${place.node.label}`;
  const box = control(place, { "aria-label": `${name} (${t("croquis", "sketch")})`, "data-control": null, "data-twin": place.key, tabindex: -1 });
  return h("div", {}, h("span", { class: "caption", "aria-hidden": "true" }, name, " ", symbolOf(place.node)), box);
}

function boxOf({ place, label: [x, y], isTwin }) {
  const box = isTwin ? twin(place) : field(place);
  box.className = "dimension";
  box.style.setProperty("--x", x);
  box.style.setProperty("--y", y);
  box.querySelector(".notes")?.setAttribute("data-label", place.node.label);
  return box;
}

export function sketch({ size, parts }, dimensions, isOn) {
  if (!dimensions.length) return null;
  const drawn = parts.filter(({ when, unless }) => when.split(" ").every((id) => !id || isOn(id)) && !isOn(unless));
  const picture = shape(
    "svg",
    { viewBox: `0 0 ${size.join(" ")}`, "aria-hidden": "true" },
    ...drawn.map(({ kind, points, is_area }) => shape(is_area ? "polygon" : "polyline", { class: kind, points: points.join(" ") })),
    ...dimensions.filter(({ line }) => line.length).map(({ line }) => measure(line)),
  );
  const group = { class: "outline", role: "group", "aria-label": t("Croquis del muro, sin escala", "Sketch of the wall, not to scale") };
  const part = `sketch ${drawn.length} ${dimensions.map(({ key }) => key)}`;
  return h("div", { class: "scroll", "data-part": part }, h("div", group, picture, dimensions.map(boxOf)));
}

document.addEventListener("input", ({ target }) => {
  const key = CSS.escape(target.dataset.twin ?? target.dataset.control ?? "");
  for (const other of document.querySelectorAll(`[data-twin="${key}"], [data-control="${key}"]`)) {
    if (other !== target) other.dispatchEvent(new Event("outdated"));
  }
});
