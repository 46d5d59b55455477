// Files that are chosen or dropped, and the examples.
import { byId, onClick, t } from "./dom.js";
import { dismiss, notify } from "./notices.js";
import { keepResultFile } from "./result-files.js";
import { ask, Refusal } from "./server.js";
import { addSection, changed, current, nameOf, state } from "./store.js";
import { showPane } from "./workbench.js";

const chooser = byId("files");

async function read(file) {
  const most = Number(chooser.dataset.maxBytes);
  try {
    const size = `${most / 2 ** 20} MB`;
    if (file.size > most) throw new Refusal([t(`supera el límite de ${size}`, `it is beyond the limit of ${size}`)]);
    const body = new FormData();
    body.append("files", file);
    return (await (await ask("/page/open", { body })).json())[0];
  } catch (error) {
    return { problems: [`${file.name}: ${error.message}`] };
  }
}

// The last decision on a finding counts, so a file that is opened twice must not overrule what was decided since.
function bringIn(entries) {
  const key = ({ section, rule, subject, outcome, by, date, reason, basis }) => JSON.stringify([section, rule, subject, outcome, by, date, reason, basis]);
  const known = new Set(state.decisions.map(key));
  const isFor = (entry, section) => nameOf(section) === entry.design && (!entry.permit || entry.permit === section.tree.permit?.number);
  const owner = (entry) => [current(), ...state.sections].find((section) => section && isFor(entry, section))?.id;
  const placed = entries.map((entry) => ({ ...entry, section: owner(entry) }));
  state.decisions.push(...placed.filter((entry) => entry.section && !known.has(key(entry))));
  changed("value");
  const others = [...new Set(placed.filter((entry) => !entry.section).map((entry) => entry.design))];
  const title = t("No se incorporaron las decisiones de diseños que no están abiertos", "Decisions for designs that are not open were not brought in");
  if (others.length) notify("unmatched", "warning", title, { lines: others });
}

// A review file may have come from the designer, so opening it is not enough.
function offerDecisions(files) {
  const signed = ([name, entries]) => `${name}: ${entries.length} (${[...new Set(entries.map((entry) => entry.by))].join(", ")})`;
  const title = t("Estas decisiones no cuentan mientras no las incorpore", "These decisions do not count until you bring them in");
  const action = { label: t("Incorporar", "Bring them in"), run: () => bringIn(files.flatMap(([, entries]) => entries)) };
  notify("offered", "warning", title, { lines: files.map(signed), action });
}

async function openFiles(files) {
  const [problems, told, added, decided, doubts] = [[], [], [], [], []];
  ["unopened", "readings", "unmatched"].forEach(dismiss);
  notify("opened", "review", t("Abriendo…", "Opening…"));
  for (const file of files) {
    const { designs = [], sha256, decisions, results, readings = [], problems: own = [] } = await read(file);
    doubts.push(...readings);
    problems.push(...own);
    added.push(...designs.map((tree) => [tree, file.name, sha256]));
    if (decisions) decided.push([file.name, decisions]);
    if (results && (await keepResultFile(file, results))) {
      told.push(`${file.name}: ${t("archivo de resultados; está al final de los datos", "a result file; it is at the end of the data")}`);
    }
  }
  state.current = added.map((section) => addSection(...section))[0] ?? state.current;
  if (added.length) showPane("results");
  changed("layout");
  if (added.length) byId("results").focus({ preventScroll: true });
  dismiss("opened");
  if (told.length) notify("opened", "pass", t("Se abrió", "Opened"), { lines: told });
  const names = added.map(([tree]) => nameOf({ tree }));
  const left = state.decisions.filter((entry) => names.includes(entry.design) && !state.sections.some(({ id }) => id === entry.section));
  if (left.length) decided.push([t("De una sección cerrada con el mismo nombre", "Of a closed section of the same name"), left]);
  if (doubts.length) notify("readings", "warning", t("Cómo se leyó el archivo", "How the file was read"), { lines: doubts });
  if (decided.length) offerDecisions(decided);
  if (problems.length) notify("unopened", "fail", t("No se pudo abrir", "Could not be opened"), { lines: problems });
}

onClick("[data-choose-files]", () => chooser.click());
chooser.addEventListener("change", () => {
  const files = [...chooser.files];
  chooser.value = "";
  openFiles(files);
});

const carriesFiles = (event) => event.dataTransfer.types.includes("Files");
for (const kind of ["dragover", "dragleave", "drop"]) {
  addEventListener(kind, (event) => {
    if (!carriesFiles(event)) return;
    event.preventDefault();
    document.body.classList.toggle("dropping", kind === "dragover");
    if (kind === "drop") openFiles([...event.dataTransfer.files]);
  });
}

onClick("[data-example]", async ({ dataset: { example } }) => {
  try {
    await openFiles([new File([await (await ask(`/examples/${example}`)).blob()], example.split("/").at(-1))]);
  } catch (error) {
    notify("unopened", "fail", error.message);
  }
});
