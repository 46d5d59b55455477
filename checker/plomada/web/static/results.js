// The verdict, the drawing and the findings of the current section.
import { answerFor, check, checkAgain, dataOf, extras } from "./checking.js";
import { badge, button, byId, h, onClick, t } from "./dom.js";
import { markFields } from "./marks.js";
import { current } from "./store.js";

const [results, findings, drawing] = ["results", "findings", "drawing"].map(byId);
const folds = new Map(); // those that the user opened or closed
let onView = null;
let sectionOnView = null;

export function verdictOf(section) {
  const answer = answerFor(section);
  if (!answer || (answer.findings && !answer.verdict)) return { tone: "pending", sign: "…", text: t("Verificando", "Checking") };
  const text = answer.errors ? t("Sin dictamen: datos con errores", "No verdict: errors in the data") : t("Sin dictamen", "No verdict");
  return answer.verdict ?? { tone: "error", sign: "!", text };
}

function obstacle({ errors, failure }) {
  const listed = ({ field, label, message }) =>
    h("li", {}, field && [h("a", { href: `#${field}`, "data-field": field }, label), ": "], message);
  const title = errors ? t("Corrija estos datos para verificar el muro", "Correct these inputs to check the wall") : t("No se pudo verificar", "It could not be checked");
  const detail = errors ? h("ul", {}, errors.map(listed)) : [h("p", {}, failure), button(t("Reintentar", "Try again"), checkAgain)];
  return h("div", { class: "banner error" }, h("h2", {}, title), detail);
}

// The server's templates escape whatever a user wrote.
function showFindings(answer) {
  const focused = findings.contains(document.activeElement) && document.activeElement.closest("[data-key]")?.dataset.key;
  const scrolled = results.scrollTop;
  drawing.innerHTML = answer.drawing;
  findings.innerHTML = answer.findings;
  for (const fold of findings.querySelectorAll("[data-key]")) fold.open = folds.get(fold.dataset.key) ?? fold.open;
  // What must be scrolled to be read can be, from the keyboard.
  for (const wide of findings.querySelectorAll(".formula")) if (wide.scrollWidth > wide.clientWidth) wide.tabIndex = 0;
  results.scrollTop = scrolled;
  if (focused) findings.querySelector(`[data-key="${CSS.escape(focused)}"] > summary`)?.focus({ preventScroll: true });
}

export function showResults() {
  const section = current();
  if (section?.id !== sectionOnView) {
    for (const part of [byId("errors"), drawing, findings]) part.replaceChildren();
    for (const seen of [folds, extras.opened]) seen.clear();
    markFields({});
    [sectionOnView, onView] = [section?.id, null];
  }
  if (!section) return;
  const answer = answerFor(section);
  const isWhole = Boolean(answer && (answer.findings || !answer.verdict));
  const verdict = badge(verdictOf(section));
  if (verdict.textContent !== byId("verdict").textContent) byId("verdict").replaceChildren(verdict);
  results.setAttribute("aria-busy", !isWhole || Boolean(answer.findings && answer.question.at_once));
  results.classList.toggle("outdated", !isWhole);
  drawing.classList.toggle("outdated", !answer?.findings);
  if (!isWhole || answer === onView) return;
  onView = answer;
  markFields(answer);
  byId("errors").replaceChildren(answer.findings ? "" : obstacle(answer));
  if (answer.findings) return showFindings(answer);
  findings.replaceChildren();
  results.scrollTop = 0;
}

onClick("#findings [data-key] > summary", ({ parentElement: fold }) => {
  folds.set(fold.dataset.key, !fold.open);
  if (!("rule" in fold.dataset)) return;
  extras.opened[fold.open ? "delete" : "add"](fold.dataset.key);
  check();
});

onClick("#enlarge", (pressed) => pressed.setAttribute("aria-pressed", byId("sketch").classList.toggle("large")));

onClick("[data-remedies]", (pressed) => {
  pressed.textContent = t("Buscando…", "Searching…");
  extras.remediesFor = dataOf(current());
  check();
});
