// Offers to make permits of the sections that this browser has kept. The browser's own copy is left as it is.
import { byId, h, t } from "./dom.js";
import { notify } from "./notices.js";
import { isSigned, send } from "./permit-requests.js";
import { refresh } from "./permits.js";
import { filesNamedBy, recallResultFiles } from "./result-files.js";
import { changed, decisionsOf, draftOf, nameOf, state } from "./store.js";

const faults = new Map(); // by the number that was asked for
const typed = new Map(); // by section
const waiting = () => state.sections.filter((section) => !section.filedIn);
const strays = () => state.decisions.filter((entry) => !entry.filedIn && entry.section === null);
const numberOf = (section) =>
  typed.get(section.id) ?? String(section.tree.permit?.number ?? (section.file?.replace(/\.\w+$/, "") || nameOf(section)));

async function file(number, sections) {
  const files = Object.fromEntries(filesNamedBy(sections).map((own) => [own.name, own.base64]));
  const orphans = strays();
  const work = new File([JSON.stringify({ sections: sections.map(draftOf), strays: orphans, files })], "work.json");
  const answer = await send("migrate", { number: [number] }, [work]);
  if (answer.lines) return void faults.set(number, answer.lines);
  for (const own of [...sections, ...orphans]) own.filedIn = number;
  changed("value");
  return number;
}

async function fileAll(event) {
  event.preventDefault();
  if (!isSigned()) return;
  event.submitter.disabled = true;
  faults.clear();
  await recallResultFiles();
  const opened = [];
  for (const [number, sections] of Map.groupBy(waiting(), (section) => numberOf(section).trim())) {
    if (number && (await file(number, sections))) opened.push(number);
  }
  await refresh();
  show();
  if (opened.length) notify("done", "pass", t("Se abrieron estos expedientes", "These permits were opened"), { lines: opened });
}

function row(section) {
  const label = `${t("Expediente de", "Permit of")} ${nameOf(section)}`;
  const number = h("input", { value: numberOf(section), "aria-label": label, oninput: () => typed.set(section.id, number.value) });
  const decided = `${t("decisiones", "decisions")}: ${decisionsOf(section).length}`;
  return h("tr", {}, h("td", {}, nameOf(section), h("small", {}, [section.file, decided].filter(Boolean).join(" · "))), h("td", {}, number));
}

function show() {
  const card = byId("saved-work");
  card.hidden = !waiting().length;
  if (card.hidden) return;
  const how = t(
    "Dé el mismo número a las de un mismo expediente, y deje en blanco las que no quiera pasar. Van con sus decisiones y sus archivos de resultados, y siguen en «Verificar un diseño».",
    "Give those of one permit the same number, and leave blank any that you do not want to move. They go with their decisions and result files, and stay under 'Check a design'.",
  );
  const heads = [t("Sección", "Section"), t("Expediente", "Permit")].map((title) => h("th", { scope: "col" }, title));
  const said = [...faults].flatMap(([number, lines]) => lines.map((line) => h("p", {}, `${number}: ${line}`)));
  const form = h(
    "form",
    { onsubmit: fileAll },
    h("p", { class: "quiet" }, how),
    h("div", { class: "scroll" }, h("table", {}, h("thead", {}, h("tr", {}, heads)), h("tbody", {}, waiting().map(row)))),
    h("div", { class: "said fail", role: "alert" }, said),
    h("button", { class: "primary" }, t("Pasarlas a expedientes", "Make them permits")),
  );
  card.replaceChildren(h("h2", {}, `${t("Secciones guardadas en este navegador", "Sections kept in this browser")}: ${waiting().length}`), form);
}

show();
