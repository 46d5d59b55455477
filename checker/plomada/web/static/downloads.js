// Saving designs, decisions and reports as files.
import { byId, h, onClick, t } from "./dom.js";
import { work } from "./server.js";
import { current, decisionsOf, draftOf, state } from "./store.js";

const dialog = byId("downloads");
const said = dialog.querySelector(".said");
const LONG_ENOUGH_TO_SAVE = 60_000; // ms

export async function download(what, sections) {
  const response = await work("download", sections, { what, sections: sections.map(draftOf) });
  const name = decodeURIComponent(response.headers.get("content-disposition").split("UTF-8''")[1]);
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LONG_ENOUGH_TO_SAVE);
  return name;
}

function say(tone, words) {
  said.className = `said ${tone}`;
  said.textContent = words;
}

byId("download").addEventListener("click", () => {
  byId("scope").hidden = state.sections.length < 2;
  say("", "");
  dialog.showModal();
});

onClick("[data-download]", async (pressed) => {
  const what = pressed.dataset.download;
  const isAll = dialog.querySelector("[name=scope]:checked").value === "all";
  const sections = isAll ? state.sections : [current()];
  if (what === "review" && !sections.flatMap(decisionsOf).length) return say("warning", t("Todavía no hay decisiones.", "There are no decisions yet."));
  say("review", t("Preparando el archivo…", "Preparing the file…"));
  try {
    say("pass", `${t("Descargado", "Downloaded")}: ${await download(what, sections)}`);
  } catch (error) {
    const instead = what.startsWith("design") ? t(" En YAML se puede guardar con errores.", " As YAML it can be saved with errors.") : "";
    say("fail", `${t("No se pudo preparar", "It could not be prepared")}: ${error.message}.${instead}`);
  }
});
