// Usual values for inputs that are missing. They are listed, and written only when the button is pressed.
import { button, h, t } from "./dom.js";
import { view } from "./place.js";
import { undoably } from "./store.js";

function isOffered(place) {
  const [key, answer] = place?.node.typical?.unless ?? [];
  return place?.node.typical && place.value === undefined && !(key && place.root.at(key)?.value === answer);
}

export function typicalValues(root) {
  const places = view.missing.map((key) => root.at(key)).filter(isOffered);
  if (!places.length) return null;
  const use = () =>
    undoably(t("Se escribieron los valores típicos.", "The typical values were written in."), () => {
      for (const place of places.filter(isOffered)) place.write(place.node.typical.value);
    });
  const line = (place) => {
    const { value, why } = place.node.typical;
    const block = place.path.length > 2 ? `${place.parent.node.label} › ` : "";
    return h("li", {}, `${block}${place.node.label}: `, h("b", {}, place.wordsFor(value)), h("span", { class: "quiet" }, ` (${why})`));
  };
  return h(
    "section",
    { class: "typical", "data-part": `typical ${places.map((place) => place.key)}` },
    h("h3", {}, t("¿Sirven estos valores típicos?", "Will these typical values do?")),
    h("ul", {}, places.map(line)),
    h(
      "p",
      { class: "actions" },
      button(t("Usar estos valores", "Use these values"), use, { "data-focus": "typical" }),
      h("span", { class: "quiet" }, t("No cuentan hasta que los use. Luego puede cambiarlos.", "They do not count until you use them. You can change them later.")),
    ),
  );
}
