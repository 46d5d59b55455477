// The box, list or ticks in which one value is entered.
import { capitalized, h, language, newId, t } from "./dom.js";
import { isBare, joined, split, unitSign } from "./quantity.js";

const described = (place, attributes) => ({ "data-control": place.key, autocomplete: "off", ...attributes });

// A value that is none of the options stays among them, so that it can be seen and corrected.
function optionsWith(node, values) {
  const foreign = values.filter((value) => value && !node.options.some(([known]) => known === value));
  return [...node.options.map(([value, label]) => [value, capitalized(label)]), ...foreign.map((value) => [value, value])];
}

function choice(place, attributes) {
  const options = [["", "—"], ...optionsWith(place.node, [place.value])];
  return h(
    "select",
    described(place, { ...attributes, onchange: (event) => place.set(event.target.value) }),
    options.map(([value, label]) => h("option", { value, selected: value === (place.value ?? "") }, label)),
  );
}

function choices(place, attributes) {
  const ticks = optionsWith(place.node, place.value ?? []).map(([value, label]) => {
    const own = { type: "checkbox", value, checked: Boolean(place.value?.includes(value)), "data-focus": place.key + value };
    return h("label", {}, h("input", described(place, own)), ` ${label}`);
  });
  const onchange = () => {
    const ticked = [...group.querySelectorAll(":checked")].map((box) => box.value);
    place.set(ticked.length ? ticked : "");
  };
  const group = h("div", { ...attributes, class: "ticks", role: "group", onchange }, ticks);
  return group;
}

function text(place, attributes) {
  const list = place.suggestions.length ? newId() : null;
  const isList = place.node.kind === "values";
  const oninput = ({ target: { value } }) =>
    place.set(isList && value.trim() ? value.split(";").map((part) => part.trim()) : value.trim());
  const hint = place.node.hint ? `${t("p. ej.", "e.g.")} ${place.node.hint}` : null;
  return h(
    "span",
    { class: "box" },
    h("input", described(place, { ...attributes, placeholder: hint, "data-hint": hint, value: isList ? place.value?.join("; ") : place.value, list, oninput })),
    list && h("datalist", { id: list }, place.suggestions.map((value) => h("option", { value }))),
  );
}

function number(place, attributes) {
  const sign = h("span", { class: "unit", id: newId() });
  const input = h("input", described(place, { ...attributes, spellcheck: "false", "aria-describedby": sign.id }));
  let unit = place.unit;
  const label = (isTaken) => (sign.textContent = isTaken ? unitSign(unit, language) : "");
  // A number that came in a file without its unit is given none until it is typed again.
  const show = (value) => {
    const parts = place.node.unit ? split(value) : { number: value };
    unit = parts.unit || unit;
    input.value = parts.number;
    label(parts.unit || !value);
  };
  input.addEventListener("input", () => {
    label(isBare(input.value) || !input.value.trim());
    place.set(joined(input.value, unit));
  });
  input.addEventListener("change", () => show(joined(input.value, unit)));
  input.addEventListener("outdated", () => show(place.value ?? ""));
  show(place.value ?? "");
  return h("span", { class: "box number" }, input, sign);
}

const CONTROLS = { choice, choices, number, text, values: text };
export const control = (place, attributes) => CONTROLS[place.node.kind](place, attributes);
