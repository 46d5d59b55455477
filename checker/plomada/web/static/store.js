// The open sections and the decisions, kept in this browser at every change.
import { t } from "./dom.js";
import { dismiss, notify } from "./notices.js";

const KEY = "plomada";
const empty = () => ({ sections: [], decisions: [], current: null, reviewer: "" });
const listeners = [];

// Work saved before decisions had a section: each goes to the first of that name, and the rest are kept, unused.
function withOwners(saved) {
  for (const entry of saved.decisions.filter((own) => !("section" in own))) {
    entry.section = saved.sections.find((section) => String(section.tree.name).trim() === entry.design)?.id ?? null;
  }
  return saved;
}

function load() {
  try {
    const saved = { ...empty(), ...JSON.parse(localStorage.getItem(KEY)) };
    return saved.sections.every((section) => section.tree) && Array.isArray(saved.decisions) ? withOwners(saved) : empty();
  } catch {
    return empty();
  }
}

export const state = load();
export const current = () => state.sections.find((section) => section.id === state.current);
export const decisionsOf = (section) => state.decisions.filter((entry) => entry.section === section.id);
export const nameOf = (section) =>
  (typeof section.tree.name === "string" && section.tree.name.trim()) || t("Sin nombre", "Unnamed");

// `scope` is "value" where the form can stay as it is, and "layout" where it must be drawn again.
export const onChange = (listener) => listeners.push(listener);

export function changed(scope) {
  dismiss("undo");
  try {
    localStorage.setItem(KEY, JSON.stringify(state));
    dismiss("storage");
    window.onbeforeunload = null;
  } catch {
    window.onbeforeunload = (event) => event.preventDefault();
    const cause = t("Este navegador no puede guardar su trabajo.", "This browser cannot keep your work.");
    const advice = t("Descargue el diseño antes de cerrar o recargar.", "Download the design before you close or reload.");
    notify("storage", "fail", `${cause} ${advice}`);
  }
  for (const listener of listeners) listener(scope);
}

export function undoably(what, change) {
  const before = structuredClone(state);
  change();
  changed("layout");
  const run = () => {
    Object.assign(state, before);
    changed("layout");
  };
  notify("undo", "review", what, { action: { label: t("Deshacer", "Undo"), run } });
}

export function addSection(tree, file = "", sha256 = "") {
  const id = crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
  state.sections.push({ id, tree, file, sha256, opened: sha256 && canonical(tree) });
  return id;
}

const canonical = (tree) =>
  JSON.stringify(tree, (_, part) =>
    part?.constructor === Object ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => (a < b ? -1 : 1))) : part,
  );

export const isUntouched = (section) => section.opened === canonical(section.tree);

// A report names the file's hash only while the section is what the file holds.
export const draftOf = (section) => ({
  tree: section.tree,
  file: section.file,
  sha256: isUntouched(section) ? section.sha256 : "",
  features: section.features ?? [],
  decisions: decisionsOf(section),
});

export function forgetAll() {
  Object.assign(state, empty());
  changed("layout");
}

// Another tab's changes are taken up at once, or the next change here would undo them.
addEventListener("storage", (event) => {
  if (event.key !== KEY && event.key !== null) return;
  const here = state.current;
  Object.assign(state, load());
  if (state.sections.some((section) => section.id === here)) state.current = here;
  dismiss("undo");
  for (const listener of listeners) listener("layout");
});
