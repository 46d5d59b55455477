// What only some walls have, each behind a plain question. A no sets its values aside, on view, and a yes brings them back.
import { button, h, t } from "./dom.js";
import { wantFocus } from "./focus.js";
import { view } from "./place.js";
import { changed, current, undoably } from "./store.js";
import { isWithin } from "./tree.js";

export class Feature {
  constructor(root, { id, question, asks, places }) {
    Object.assign(this, { root, id, question, asks, first: root.at(asks[0]) });
    this.places = places.map((key) => root.at(key)).filter(Boolean);
  }

  get filled() {
    return this.places.filter((place) => place.value !== undefined);
  }

  get aside() {
    return current().aside?.[this.id];
  }

  // A standard may demand what another leaves to the designer.
  get isOn() {
    return Boolean(this.filled.length || current().features?.includes(this.id) || view.missing.includes(this.asks[0]));
  }

  get isAsked() {
    const isRead = this.first?.node.asked || (this.id === "results" && this.first);
    return Boolean(isRead || this.isOn || this.aside);
  }

  switchOn() {
    const section = current();
    section.features = [...new Set([...(section.features ?? []), this.id])];
    // What has been typed since stays, and so does what it would have been replaced by.
    for (const [key, value] of Object.entries(this.aside ?? {})) {
      const place = this.root.at(key);
      if (!place || place.value !== undefined) continue;
      place.write(value);
      delete this.aside[key];
    }
    if (this.aside && !Object.keys(this.aside).length) delete section.aside[this.id];
    changed("layout");
  }

  switchOff() {
    const section = current();
    const isOwn = (key) => this.places.some((place) => isWithin(key, place.key));
    section.features = (section.features ?? []).filter((id) => id !== this.id);
    for (const place of this.filled) {
      section.aside = { ...section.aside, [this.id]: { ...this.aside, [place.key]: place.value } };
      place.write("");
    }
    for (const keys of [view.revealed, view.expanded]) for (const key of keys) if (isOwn(key)) keys.delete(key);
    view.missing = view.missing.filter((key) => !isOwn(key));
    view.faulty = view.faulty.filter((key) => !isOwn(key));
    changed("layout");
  }
}

function* worded(node, value, label = node.label) {
  if (typeof value === "string") yield `${label}: ${node.options?.find(([own]) => own === value)?.[1] ?? value}`;
  else if (Array.isArray(value)) for (const [n, row] of value.entries()) yield `${label} ${n + 1} (${[...worded(node, row)].join(", ")})`;
  else for (const [key, inner] of Object.entries(value ?? {})) yield* worded(node.entries?.find((own) => own.key === key) ?? { label: key }, inner);
}

function setAside(feature) {
  const words = Object.entries(feature.aside).flatMap(([key, value]) => [...worded(feature.root.at(key)?.node ?? { label: key }, value)]);
  const discard = () => undoably(t("Se borraron los datos apartados.", "The values set aside were erased."), () => delete current().aside[feature.id]);
  return h(
    "p",
    { class: "aside", "data-part": `aside ${words}` },
    h("b", {}, t("Apartado: no se verifica ni se descarga. ", "Set aside: neither checked nor downloaded. ")),
    `${words.join(" · ")} `,
    button(t("Volver a usar", "Use again"), () => feature.switchOn(), { class: "link" }),
    " ",
    button(t("Borrar", "Erase"), discard, { class: "link" }),
  );
}

export function question(feature, content) {
  const onchange = ({ target }) => {
    wantFocus(`feature ${feature.id}`);
    target.checked ? feature.switchOn() : feature.switchOff();
  };
  const tick = h("input", { type: "checkbox", role: "switch", checked: feature.isOn, onchange, "data-focus": `feature ${feature.id}` });
  return h(
    "div",
    { class: "feature", "data-feature": feature.id, "data-group": feature.id },
    h("label", { "data-part": `answer ${feature.isOn}` }, tick, h("span", {}, feature.question)),
    feature.aside && setAside(feature),
    content,
  );
}
