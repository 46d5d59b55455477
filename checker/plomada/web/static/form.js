// The form of the current section: its sketch, the questions, and the inputs that are needed or have a value.
import { answerFor } from "./checking.js";
import { button, byId, h, t } from "./dom.js";
import { Feature, question } from "./features.js";
import { declaredEmpty, field, fold, stray } from "./fields.js";
import { focusOn, keepingFocus, wantFocus } from "./focus.js";
import { repaint } from "./marks.js";
import { merge } from "./merge.js";
import { dismiss, notify } from "./notices.js";
import { Place, view } from "./place.js";
import { rows } from "./rows.js";
import { ask } from "./server.js";
import { dimensionsOf, sketch } from "./sketch.js";
import { current } from "./store.js";
import { withOuter } from "./tree.js";
import { typicalValues } from "./typical.js";
import { showPane } from "./workbench.js";

const models = new Map();
let drawings = 0;
let drawnFor = null;
let onView = null; // the model that the form was drawn from
let elsewhere = new Set(); // the keys of what the sketch or a question holds, and its block therefore does not

const words = (value) => [value].flat().filter((word) => typeof word === "string");

export async function modelFor({ type, standards }) {
  const query = [...words(type).map((word) => ["type", word]), ...words(standards).map((word) => ["standard", word])];
  const key = JSON.stringify(query);
  if (!models.has(key)) {
    const [entries, guidance] = await Promise.all(["form", "guidance"].map(async (part) => (await ask(`/page/${part}`, { query })).json()));
    models.set(key, { root: new Place({ kind: "block", entries }), guidance });
  }
  return models.get(key);
}

const ownInner = (block) => block.inner.filter((place) => !elsewhere.has(place.key));

function hasMore(place) {
  if (!place.fits || !place.node.asked || place.key === "format") return false;
  if (place.node.kind !== "block" || place.node.bars) return !place.isShown;
  return ownInner(place).some(hasMore);
}

function expanding(label, keys, name) {
  const expand = () => {
    for (const key of keys) view.expanded.add(key);
    for (const key of keys) view.opened.set(key, true);
    wantFocus(`fold ${keys[0]}`);
    drawForm();
  };
  return button(label, expand, { class: "link", "aria-label": name, "data-more": keys[0] });
}

function more(places, name) {
  const label = t("Más datos, opcionales", "More inputs, optional");
  return places.some(hasMore) && h("p", { class: "more" }, expanding(`${label}…`, places.map((place) => place.key), `${label}: ${name}`));
}

function drawn(place) {
  if (!place.fits) return stray(place);
  if (place.isLeaf) return field(place);
  if (place.node.kind !== "block") return fold(place, place.node.label, rows(place, contentOf), place.isOpen);
  const content = [declaredEmpty(place), contentOf(place)].flat().filter(Boolean);
  if (place.node.bars) return content;
  if (!content.length) return null;
  return fold(place, place.node.label, [content, place.path.length === 1 && !elsewhere.has(place.key) && more([place], place.node.label)], place.isOpen);
}

function partsOf(block) {
  const shown = ownInner(block).filter((place) => place.isShown);
  const isField = (place) => place.isLeaf || place.node.bars;
  return [[...shown.filter(isField), ...block.strangers].flatMap(drawn), shown.filter((place) => !isField(place)).map(drawn)];
}

const contentOf = (block) => [...partsOf(block).flat(), block.isRow && more([block], block.node.label)].filter(Boolean);

function questions(features) {
  const asked = features.map((feature) => {
    const shown = feature.places.filter((place) => place.isShown);
    return question(feature, [shown.map(drawn), feature.isOn && more(feature.places, feature.question)]);
  });
  const title = h("h3", {}, t("¿Qué más tiene este muro?", "What else does this wall have?"));
  return h("section", { class: "questions", "data-group": "questions" }, title, asked);
}

function others(root, blocks) {
  const present = new Set(blocks.map((block) => block?.dataset.place));
  const absent = ownInner(root).filter((place) => !place.isLeaf && !present.has(place.key) && hasMore(place));
  const links = absent.map((place) => [" ", expanding(place.node.label, [place.key], null)]);
  const part = `others ${absent.map((place) => place.key)}`;
  return absent.length > 0 && h("p", { class: "others", "data-part": part }, t("Otros datos, opcionales:", "Other inputs, optional:"), links);
}

function built({ root, guidance }) {
  const answer = answerFor(current());
  // While there are errors nothing is checked, and what was missing is still asked for.
  if (answer?.missing) view.missing = answer.missing;
  if (answer?.missing || answer?.errors) view.faulty = (answer.errors ?? []).map((error) => error.field);
  const features = guidance.features.map((own) => new Feature(root, own)).filter((feature) => feature.isAsked);
  const on = features.filter((feature) => feature.isOn);
  const isOn = (id) => on.some((feature) => feature.id === id);
  const brought = on.flatMap((feature) => feature.asks).filter((key) => root.at(key)?.node.asked);
  view.needed = new Set([...view.missing, ...view.faulty].flatMap(withOuter));
  view.brought = new Set(brought.flatMap(withOuter));
  const dimensions = dimensionsOf(root, guidance, isOn);
  const held = [...features.flatMap((feature) => feature.places), ...dimensions.filter((own) => !own.isTwin)];
  elsewhere = new Set(held.map(({ key }) => key));
  const [general, blocks] = partsOf(root);
  const heading = fold(root, t("Datos generales", "General"), [general, more(root.inner.filter((place) => place.isLeaf), t("Datos generales", "General"))], true);
  return h("div", {}, sketch(guidance, dimensions, isOn), questions(features), typicalValues(root), heading, blocks, others(root, blocks));
}

export async function drawForm() {
  const [turn, section, form] = [++drawings, current(), byId("form")];
  onView = null;
  if (section?.id !== drawnFor) {
    // The last section's fields must not stay to be typed in while the next one's model is on its way.
    form.replaceChildren();
    for (const seen of [view.revealed, view.expanded, view.cards, view.opened]) seen.clear();
    [view.missing, view.faulty, drawnFor] = [[], [], section?.id];
  }
  if (!section) return;
  try {
    const model = await modelFor(section.tree);
    if (turn !== drawings) return;
    const fresh = built((onView = model));
    keepingFocus(() => form.replaceChildren(...fresh.children));
    repaint();
    dismiss("form");
  } catch (error) {
    const action = { label: t("Reintentar", "Try again"), run: drawForm };
    notify("form", "fail", t("No se pudo cargar el formulario.", "The form could not be loaded."), { lines: [error.message], action });
  }
}

// An answer may bring fields, or take blank ones away.
export function adjustForm() {
  if (!onView || current()?.id !== drawnFor) return;
  const fresh = built(onView);
  keepingFocus(() => merge(byId("form"), fresh), { isTyping: true });
  repaint();
}

// Leads to an input, adding it to the form if it is not there.
export async function goToField(key) {
  showPane("data");
  let target = focusOn(key);
  if (!target) {
    view.revealed.add(key);
    await drawForm();
    for (const outer of withOuter(key)) target ??= focusOn(outer);
  }
  target?.scrollIntoView({ block: "center", inline: "center" });
}

// A field that has been in hand stays, even if it is emptied or no longer needed.
byId("form").addEventListener("focusin", ({ target }) => {
  const key = target.dataset.control ?? target.dataset.twin;
  if (key) view.revealed.add(key);
});

for (const [id, setting] of [["optional-inputs", "optional"], ["every-input", "everything"]]) {
  byId(id).addEventListener("change", (event) => {
    view[setting] = event.target.checked;
    drawForm();
  });
}
