// Finding an input by its label, among all that the model has.
import { byId, h, t } from "./dom.js";
import { modelFor } from "./form.js";
import { Place } from "./place.js";
import { current } from "./store.js";

const MOST_LISTED = 8;
const [box, found] = [byId("find"), byId("found")];
const folded = (words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
// As in reports/synonyms.py: a search for any word of a group becomes one for its first.
const SYNONYMS = JSON.parse(document.body.dataset.synonyms);
const sought = (text) =>
  SYNONYMS.reduce((own, group) => own.replace(new RegExp(`\\b(${group.join("|")})(e?s)?\\b`, "g"), group[0]), folded(text));
const searchable = (text) => `${folded(text)} ${sought(text)}`;

// A list's inputs lead to its first row, or to the list while it has none.
function* inputsOf(block, labels = [], list = null) {
  for (const place of block.inner.filter((own) => own.fits)) {
    const trail = place.node.bars ? labels : [...labels, place.node.label];
    if (place.isLeaf) yield { label: trail.join(" › "), key: list ?? place.key, own: place.key, rank: place.isShown + Boolean(place.node.asked) };
    else if (place.node.kind === "block") yield* inputsOf(place, trail, list);
    else yield* inputsOf(place.rows[0] ?? place.row(0), trail, list ?? (place.rows.length ? null : place.key));
  }
}

box.addEventListener("input", async () => {
  const { root } = await modelFor(current().tree).catch(() => ({ root: new Place({ kind: "block", entries: [] }) }));
  const words = sought(box.value).split(/\s+/).filter(Boolean);
  if (!words.length) return found.replaceChildren();
  const hits = [...inputsOf(root)].filter(({ label, own }) => words.every((word) => searchable(`${label} ${own}`).includes(word)));
  const best = hits.sort((a, b) => b.rank - a.rank).slice(0, MOST_LISTED);
  const links = best.map(({ label, key }) => h("a", { href: `#${key}`, "data-field": key }, label));
  found.replaceChildren(...(links.length ? links : [t("Ningún dato coincide.", "No input matches.")]).map((link) => h("li", {}, link)));
});

box.addEventListener("keydown", (event) => {
  if (event.key === "Enter") found.querySelector("a")?.click();
});

found.addEventListener("click", () => {
  box.value = "";
  found.replaceChildren();
});
