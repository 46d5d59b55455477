// Requests to the server, in the language and units that this page was made in.
import { language, t } from "./dom.js";
import { filesNamedBy } from "./result-files.js";

export class Refusal extends Error {
  constructor(lines) {
    super(lines.join(" "));
    this.lines = lines;
  }
}

const described = ({ file, field, message }) => [file, field, message].filter(Boolean).join(": ");

export async function ask(path, { query = [], body } = {}) {
  const options = new URLSearchParams([["lang", language], ["units", document.documentElement.dataset.units], ...query]);
  let response;
  try {
    response = await fetch(`${path}?${options}`, body ? { method: "POST", body } : {});
  } catch {
    throw new Refusal([t("El servidor no responde. ¿Sigue abierto Plomada?", "The server does not answer. Is Plomada still running?")]);
  }
  if (response.ok) return response;
  const report = await response.json().catch(() => ({}));
  throw new Refusal(report.problems?.map(described) ?? [`HTTP ${response.status}`]);
}

// With the result files that these sections name.
export function work(job, sections, fields) {
  const files = Object.fromEntries(filesNamedBy(sections).map((file) => [file.name, file.base64]));
  return ask(`/page/${job}`, { body: JSON.stringify({ files, ...fields }) });
}
