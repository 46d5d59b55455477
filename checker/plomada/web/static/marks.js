// What the last check said of each field, shown beside it.
import { badge, byId, h, t } from "./dom.js";
import { isWithin } from "./tree.js";

const SIGNS = { fail: "✗", warning: "△", missing: "?" };
let marks = [];

export function markFields({ errors = [], doubts = [], readings = [], missing = [] }) {
  marks = [
    ...errors.map((note) => ({ ...note, tone: "fail" })),
    ...doubts.map((note) => ({ ...note, tone: "warning" })),
    ...readings.map((note) => ({ ...note, tone: "review" })),
    ...missing.map((field) => ({ field, tone: "missing", message: t("Falta este dato", "This input is missing") })),
  ];
  repaint();
}

function describe(control, notes, isSaid) {
  const others = (control.getAttribute("aria-describedby") ?? "").split(" ").filter((id) => id && id !== notes.id);
  control.setAttribute("aria-describedby", [...others, ...(isSaid ? [notes.id] : [])].join(" "));
}

function paint(place, own) {
  const notes = place.querySelector(":scope > .notes, :scope > .inside > .notes");
  if (!own.length && !notes.firstChild) return;
  notes.replaceChildren(...own.map(({ tone, message }) => h("p", { class: `said ${tone}` }, message)));
  place.dataset.tone = own[0]?.tone ?? "";
  for (const control of place.tagName === "DETAILS" ? [] : place.querySelectorAll("[data-control]")) {
    control.setAttribute("aria-invalid", own.some((mark) => mark.tone === "fail"));
    describe(control, notes, own.length);
    // Said inside the box, so that the form does not shift as it is filled in.
    const wanting = own[0]?.tone === "missing" ? t("falta", "missing") : "";
    if (control.tagName === "SELECT") control.options[0].text = wanting || "—";
    else control.placeholder = control.dataset.hint ?? wanting;
  }
}

// A closed block tells how many marks it hides.
function tally(fold, byKey) {
  const keys = [...fold.querySelectorAll("[data-place]")].map((own) => own.dataset.place);
  const hasNoField = (key) => key === fold.dataset.place || (!byKey.has(key) && isWithin(key, fold.dataset.place));
  const inside = marks.filter((mark) => keys.includes(mark.field) || hasNoField(mark.field));
  const counts = Object.entries(SIGNS).map(([tone, sign]) => ({ tone, sign, text: inside.filter((mark) => mark.tone === tone).length }));
  fold.querySelector(".tally").replaceChildren(...counts.filter((count) => count.text).map(badge));
}

export function repaint() {
  const places = [...byId("form").querySelectorAll("[data-place]")];
  const byKey = new Map(places.map((place) => [place.dataset.place, []]));
  for (const mark of marks) {
    let key = mark.field;
    while (key && !byKey.has(key)) key = key.replace(/(^|\.|\[)[^.[]*$/, "");
    // Of the missing inputs that have no field on view, the block's count is enough.
    if (key === mark.field || mark.tone !== "missing") byKey.get(key)?.push(mark);
  }
  for (const place of places) {
    paint(place, byKey.get(place.dataset.place));
    if (place.tagName === "DETAILS") tally(place, byKey);
  }
}
