// Answering a question, waiving a failure, and taking either back.
import { answerFor } from "./checking.js";
import { byId, h, onClick, t } from "./dom.js";
import { notify } from "./notices.js";
import { work } from "./server.js";
import { changed, current, draftOf, state, undoably } from "./store.js";

const dialog = byId("decision");
const form = dialog.querySelector("form");
const said = form.querySelector(".said");
let pending = null;

const today = () => new Date(Date.now() - new Date().getTimezoneOffset() * 60_000).toISOString().slice(0, 10);

function about(rows) {
  const isOneQuestion = rows.every((row) => row.status === "review" && row.result === rows[0].result);
  const detail = (row) => [...(isOneQuestion ? [] : [row.result]), ...row.submitted];
  const question = isOneQuestion && h("p", { class: "lede" }, rows[0].result);
  if (rows.length === 1) return [question, h("ul", {}, [rows[0].label, ...detail(rows[0])].filter(Boolean).map((line) => h("li", {}, line)))];
  const isAllDecided = rows.every((row) => row.decided);
  const ticks = rows.map((row) => {
    const box = h("input", { type: "checkbox", name: "subject", value: row.subject, checked: isAllDecided || !row.decided });
    return h("label", {}, box, ` ${row.label}`, h("small", {}, detail(row).join("; ")));
  });
  return [question, h("fieldset", { class: "subjects" }, h("legend", {}, t("Se aplica a", "It applies to")), ticks)];
}

onClick("[data-decide]", (pressed) => {
  if (!answerFor(current())?.findings) return;
  const { rule, title, rows } = JSON.parse(pressed.dataset.decide);
  const isWaiver = rows[0].status === "fail";
  // The decision is about the data as it stood when the finding was read.
  pending = { rule, rows, isWaiver, section: structuredClone(current()) };
  form.reset();
  byId("decision-title").textContent = `${isWaiver ? t("Dispensar", "Waive") : t("Decidir", "Decide")}: ${title}`;
  byId("decision-about").replaceChildren(...about(rows).filter(Boolean));
  byId("decision-outcomes").hidden = byId("decision-outcomes").disabled = isWaiver;
  byId("decision-waiver").hidden = !isWaiver;
  form.by.value = state.reviewer;
  form.date.value = today();
  said.textContent = "";
  dialog.showModal();
});

async function record(section, decision) {
  const entries = await (await work("decide", [section], { section: draftOf(section), ...decision })).json();
  state.decisions.push(...entries.map((entry) => ({ ...entry, section: section.id })));
  state.reviewer = decision.by;
  changed("value");
}

onClick("[data-confirm]", (pressed) => {
  if (!answerFor(current())?.findings) return;
  const { rule, rows } = JSON.parse(pressed.dataset.confirm);
  const by = state.reviewer || prompt(t("Quién decide", "Who decides"));
  const decision = { rule, subjects: rows.map((row) => row.subject), outcome: "confirmed", by, date: today(), reason: "" };
  if (by) record(structuredClone(current()), decision).catch((error) => notify("confirm", "fail", error.message));
});

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const { rule, rows, isWaiver, section } = pending;
  const typed = new FormData(form);
  const subjects = rows.length === 1 ? [rows[0].subject] : typed.getAll("subject");
  said.textContent = subjects.length ? "" : t("Marque al menos una fila.", "Tick at least one row.");
  if (!subjects.length) return;
  const [by, date, reason] = ["by", "date", "reason"].map((name) => typed.get(name));
  const outcome = isWaiver ? "waived" : typed.get("outcome");
  event.submitter.disabled = true;
  try {
    await record(section, { rule, subjects, outcome, by, date, reason });
    dialog.close();
  } catch (error) {
    said.textContent = error.message;
  } finally {
    event.submitter.disabled = false;
  }
});

onClick("[data-withdraw]", (pressed) => {
  const isKept = (entry) => entry.section !== current().id || entry.rule !== pressed.dataset.withdraw;
  undoably(t("Se retiró la decisión.", "The decision was withdrawn."), () => (state.decisions = state.decisions.filter(isKept)));
});
