// The strip of open sections, and what is done to a section as a whole.
import { button, byId, h, onClick, t } from "./dom.js";
import { verdictOf } from "./results.js";
import { addSection, changed, current, decisionsOf, isUntouched, nameOf, state, undoably } from "./store.js";

const MANY = 4;
const scrolled = {};
let tabOnView = null;

// On a narrow screen the data and the results take turns.
export function showPane(name) {
  scrolled[byId("work").dataset.view] = scrollY;
  byId("work").dataset.view = name;
  scrollTo(0, scrolled[name] ?? 0);
  for (const tab of document.querySelectorAll(".views button")) tab.setAttribute("aria-pressed", tab.dataset.view === name);
}

// A review file finds its design by its name, so two should not share one.
export function freeName(wanted) {
  const taken = new Set(state.sections.map(nameOf));
  let name = wanted;
  for (let n = 2; taken.has(name); n += 1) name = `${wanted} (${n})`;
  return name;
}

function select(id) {
  state.current = id;
  changed("layout");
  scrolled.data = scrolled.results = 0;
}

function tab(section) {
  const { tone, sign, text } = verdictOf(section);
  const label = [h("b", { class: tone, "aria-hidden": "true" }, sign), h("span", {}, nameOf(section))];
  const said = `${nameOf(section)}: ${text}`;
  const marks = { "data-section": section.id, title: said, "aria-label": said, "aria-current": section === current() ? "true" : null };
  return button(label, () => select(section.id), marks);
}

export function showSections() {
  const [section, strip] = [current(), byId("sections")];
  byId("start").hidden = Boolean(section);
  byId("work").hidden = !section;
  byId("strip").hidden = !state.sections.length;
  byId("unfold").hidden = state.sections.length < MANY;
  byId("unfold").textContent = t(`Ver las ${state.sections.length}`, `Show all ${state.sections.length}`);
  byId("add").setAttribute("aria-current", !section);
  byId("name").textContent = section ? nameOf(section) : "";
  const edited = section && !isUntouched(section) ? t(" (modificado)", " (changed)") : "";
  byId("origin").textContent = section?.file ? section.file + edited : "";
  document.title = section ? `${nameOf(section)} · Plomada` : "Plomada";
  // A tab that has not changed stays, so that a click or the keyboard's focus on it is not lost.
  const old = [...strip.children];
  const focused = document.activeElement?.dataset?.section;
  state.sections.map(tab).forEach((fresh, n) => {
    if (!old[n]) strip.append(fresh);
    else if (!old[n].isEqualNode(fresh)) old[n].replaceWith(fresh);
    if (fresh.isConnected && fresh.dataset.section === focused) fresh.focus();
  });
  for (const spare of old.slice(state.sections.length)) spare.remove();
  if (tabOnView !== state.current) strip.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  tabOnView = state.current;
}

onClick(".views button", (pressed) => showPane(pressed.dataset.view));

onClick("#unfold", (pressed) => pressed.setAttribute("aria-expanded", byId("sections").classList.toggle("listed")));

byId("add").addEventListener("click", () => {
  select(null);
  byId("start").querySelector("h1").focus();
});

byId("duplicate").addEventListener("click", () => {
  const section = current();
  const { tree, features, aside } = structuredClone(section);
  const id = addSection({ ...tree, name: freeName(nameOf(section)) }, section.file);
  Object.assign(state.sections.at(-1), { features, aside });
  select(id);
});

byId("close").addEventListener("click", () => {
  const section = current();
  const name = nameOf(section);
  const question = t(`¿Cerrar «${name}»? Se pierde lo que no haya descargado.`, `Close '${name}'? What you have not downloaded is lost.`);
  if ((!isUntouched(section) || Object.keys(section.aside ?? {}).length || decisionsOf(section).length) && !confirm(question)) return;
  undoably(t(`Se cerró «${name}».`, `'${name}' was closed.`), () => {
    const place = state.sections.indexOf(section);
    state.sections.splice(place, 1);
    state.current = (state.sections[place] ?? state.sections.at(-1))?.id ?? null;
  });
});
