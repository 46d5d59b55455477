// Sizing the current section. The result opens beside it, as a new one.
import { button, byId, h, t } from "./dom.js";
import { work } from "./server.js";
import { addSection, changed, current, draftOf, nameOf, state } from "./store.js";
import { freeName } from "./workbench.js";

const locked = new Map(); // by section, the paths that were ticked
let asked = 0; // an answer to any earlier request is dropped

const locks = h("div", { class: "locks" });
const said = h("p", { class: "said", role: "status" });
const bar = h("progress", { hidden: true, "aria-label": t("Dimensionando", "Sizing") });
const result = h("div", { id: "sized" });
const find = button(t("Buscar el cambio", "Find the change"), search);
const open = button(t("Abrir como sección nueva", "Open as a new section"), null, { class: "primary" });
const about = t(
  "Busca el cambio más liviano de medidas y armadura con el que el muro cumple. No toca suelos, cargas, resultados declarados ni la altura contenida.",
  "It looks for the lightest change of dimensions and bars with which the wall passes. It leaves soils, loads, declared results and the retained height alone.",
);
const choosing = h("details", {}, h("summary", {}, t("Fijar lo que no debe cambiar", "Lock what must not change")), locks);
const dialog = h(
  "dialog",
  { id: "sizing", "aria-labelledby": "sizing-title" },
  h("h2", { id: "sizing-title" }, t("Dimensionar", "Size the wall")),
  h("p", { class: "quiet" }, about),
  choosing,
  bar,
  said,
  result,
  h("p", { class: "actions" }, open, find, button(t("Cerrar", "Close"), () => dialog.close())),
);
document.body.append(dialog);

function say(tone, words) {
  said.className = `said ${tone}`;
  said.textContent = words;
}

function forget() {
  asked += 1;
  result.replaceChildren();
  open.hidden = bar.hidden = true;
  find.disabled = false;
  find.className = "primary";
  say("", "");
}

// `show` gets the answer, unless the dialog has moved on.
async function request(job, section, show) {
  const mine = asked;
  try {
    const response = await work(job, [section], { section: draftOf(section), locks: locked.get(section.id) ?? [] });
    const answer = await response.json();
    if (mine === asked) show(answer);
  } catch (error) {
    if (mine !== asked) return;
    forget();
    say("fail", `${t("No se puede dimensionar", "It cannot be sized")}: ${error.message}`);
  }
}

function table([headings, ...rows]) {
  const row = ([name, ...figures]) => h("tr", {}, h("td", {}, name), figures.map((figure) => h("td", {}, figure)));
  return h("table", {}, h("thead", {}, h("tr", {}, headings.map((own) => h("th", { scope: "col" }, own)))), h("tbody", {}, rows.map(row)));
}

function part({ title, tone, lines, table: rows }) {
  const line = ([statement, ...remarks]) => h("li", {}, statement, remarks.map((remark) => h("small", {}, remark)));
  return h("section", { class: tone || null }, h("h3", {}, title), rows.length && table(rows), lines.length && h("ul", {}, lines.map(line)));
}

function search() {
  const section = current();
  forget();
  find.disabled = true;
  bar.hidden = choosing.open = false;
  say("review", t("Buscando; suele tardar unos segundos…", "Searching; it usually takes a few seconds…"));
  request("size", section, ({ headline, parts, tree }) => {
    forget();
    say("", headline);
    result.append(...parts.map(part));
    if (!tree) return;
    open.hidden = false;
    find.className = "";
    open.onclick = () => {
      state.current = addSection({ ...tree, name: freeName(`${nameOf(section)} ${t("(dimensionado)", "(sized)")}`) }, section.file);
      dialog.close();
      changed("layout");
    };
  });
}

locks.addEventListener("change", () => {
  locked.set(current().id, [...locks.querySelectorAll(":checked")].map((box) => box.value));
  forget();
});

dialog.addEventListener("close", forget);

byId("size").addEventListener("click", () => {
  const section = current();
  const ticked = locked.get(section.id) ?? [];
  forget();
  locks.replaceChildren();
  find.disabled = true;
  choosing.open = ticked.length > 0;
  dialog.showModal();
  request("locks", section, (offered) => {
    const box = ({ path, label }) => h("label", {}, h("input", { type: "checkbox", value: path, checked: ticked.includes(path) }), ` ${label}`);
    locks.append(...offered.map(box));
    locked.set(section.id, ticked.filter((path) => offered.some((own) => own.path === path)));
    choosing.hidden = !offered.length;
    find.disabled = false;
  });
});
