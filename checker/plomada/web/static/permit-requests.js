// Sending a form of the permits' pages, signed.
import { byId, language, t } from "./dom.js";

const SIGNER = "plomada-signer";
const signer = byId("signer"); // there is none where a proxy names the user

try {
  if (signer) signer.value = localStorage.getItem(SIGNER) ?? JSON.parse(localStorage.getItem("plomada"))?.reviewer ?? "";
  signer?.addEventListener("input", () => localStorage.setItem(SIGNER, signer.value));
} catch {
  // Without storage the name is typed on each page.
}

export function isSigned() {
  if (!signer || signer.value.trim()) return true;
  signer.setCustomValidity(t("Escriba primero su nombre.", "Give your name first."));
  signer.reportValidity();
  signer.addEventListener("input", () => signer.setCustomValidity(""), { once: true });
  return false;
}

const described = ({ file, line, cell, field, message }) => [[file, line, cell].filter(Boolean).join(":"), field, message].filter(Boolean).join(": ");

// Gives {location, said}, or {asking}, or {lines} of what was wrong.
export async function send(action, fields, files) {
  const body = new FormData();
  body.append("fields", new Blob([JSON.stringify({ ...fields, by: [signer?.value ?? ""] })]), "fields.json");
  for (const file of files) body.append("files", file);
  const options = new URLSearchParams({ lang: language, units: document.documentElement.dataset.units });
  try {
    const response = await fetch(`/permits/do/${action}?${options}`, { method: "POST", body, headers: { "X-Plomada": "1" } });
    const answer = await response.json().catch(() => ({}));
    return answer.location || answer.asking ? answer : { lines: answer.problems?.map(described) ?? [`HTTP ${response.status}`] };
  } catch {
    return { lines: [t("El servidor no responde. Mire en la historia si llegó a anotarse.", "The server does not answer. See in the history whether it was recorded.")] };
  }
}
