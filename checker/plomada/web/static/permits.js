// The forms of the permits' pages. The server sets each page; here it is set again in place, keeping what was typed.
import { byId, capitalized, h, t } from "./dom.js";
import { dismiss, notify } from "./notices.js";
import { isSigned, send } from "./permit-requests.js";

const NEWS = "plomada-news";
const view = byId("view");
const keyed = (root, selector) => new Map([...root.querySelectorAll(`${selector}[data-key]`)].map((own) => [own.dataset.key, own]));

function keepTyped(old, fresh) {
  for (const field of fresh.querySelectorAll("[name=reason]")) field.value = old.reason?.value ?? "";
  const unticked = [...old.querySelectorAll("[type=checkbox]:not(:checked)")].map((box) => box.value);
  for (const box of fresh.querySelectorAll("[type=checkbox]")) box.checked &&= !unticked.includes(box.value);
}

export async function refresh(done = null) {
  const response = await fetch(location.href).catch(() => null);
  const fresh = response && new DOMParser().parseFromString(await response.text(), "text/html").getElementById("view");
  if (!fresh) return;
  const [folds, forms] = [keyed(view, "details"), keyed(view, "form")];
  view.replaceChildren(...fresh.childNodes);
  for (const [key, fold] of keyed(view, "details")) fold.open ||= Boolean(folds.get(key)?.open && !folds.get(key).contains(done));
  for (const [key, form] of keyed(view, "form")) if (forms.has(key) && forms.get(key) !== done) keepTyped(forms.get(key), form);
}

// After an answer, the next question is at hand.
function goOn(form) {
  const next = form.dataset.key?.startsWith("question") && view.querySelector("#question details");
  if (!next) return;
  next.open = true;
  next.querySelector("textarea").focus();
}

function contentOf(form, pressed) {
  const { permit = "", seen = "" } = form.closest("[data-permit]")?.dataset ?? {};
  const [fields, files] = [{ permit: [permit], seen: [seen] }, []];
  for (const [name, value] of new FormData(form, pressed)) {
    if (value instanceof File) files.push(...(value.name ? [value] : []));
    else (fields[name] ??= []).push(value);
  }
  return [fields, files];
}

async function submit(form, pressed) {
  const said = form.querySelector(".said");
  said?.replaceChildren();
  dismiss("done");
  const answer = await send(form.dataset.act, ...contentOf(form, pressed));
  if (answer.asking) {
    form.querySelector("[data-asking]").innerHTML = answer.asking; // the server's templates escape what a user wrote
  } else if (answer.lines && said) {
    said.replaceChildren(...answer.lines.map((line) => h("p", {}, capitalized(line))));
  } else if (answer.lines) {
    await refresh(); // another reviewer may have got there first
    notify("done", "fail", t("No se anotó", "Not recorded"), { lines: answer.lines.map(capitalized) });
  } else if (answer.location === location.pathname) {
    await refresh(form);
    notify("done", "pass", answer.said);
    goOn(form);
  } else {
    sessionStorage.setItem(NEWS, answer.said);
    location.assign(answer.location);
  }
}

document.addEventListener("submit", async (event) => {
  if (!event.target.dataset.act) return;
  event.preventDefault();
  if (view.ariaBusy === "true" || !isSigned()) return;
  view.ariaBusy = "true";
  try {
    await submit(event.target, event.submitter);
  } finally {
    view.ariaBusy = "false";
  }
});

// An answer about one set of files is none about another.
document.addEventListener("change", ({ target }) => {
  if (target.type === "file") target.form?.querySelector("[data-asking]")?.replaceChildren();
});

// What is usual in a country is proposed to an office that has chosen nothing yet.
const USUAL = {
  AR: { units: "si", decimal: "comma", standards: ["cirsoc-804"] },
  GT: { units: "t-m", decimal: "point", standards: ["amsig", "usac-1997"] },
};

document.addEventListener("change", ({ target: { name, value, form } }) => {
  const usual = name === "country" && form.seen.value === "0" && USUAL[value];
  if (!usual) return;
  [form.units.value, form.decimal.value] = [usual.units, usual.decimal];
  for (const box of form.querySelectorAll("[name=standards]")) box.checked = usual.standards.includes(box.value);
});

const folded = (words) => words.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

document.addEventListener("input", ({ target }) => {
  if (!("filter" in target.dataset)) return;
  const words = folded(target.value).split(/\s+/);
  for (const fold of target.parentElement.querySelectorAll("details")) {
    for (const row of fold.querySelectorAll("tbody tr")) row.hidden = !words.every((word) => folded(row.textContent).includes(word));
    fold.open = Boolean(target.value && fold.querySelector("tbody tr:not([hidden])"));
  }
});

if (sessionStorage.getItem(NEWS)) notify("done", "pass", sessionStorage.getItem(NEWS));
sessionStorage.removeItem(NEWS);
