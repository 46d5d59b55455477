// A blank design, in the form or as a workbook; and erasing everything.
import { byId, t } from "./dom.js";
import { download } from "./downloads.js";
import { wantFocus } from "./focus.js";
import { notify } from "./notices.js";
import { FORMAT } from "./place.js";
import { dropResultFile, resultFiles } from "./result-files.js";
import { addSection, changed, forgetAll, state } from "./store.js";
import { freeName, showPane } from "./workbench.js";

const blank = byId("blank");
const chosen = () => ({
  format: FORMAT,
  name: freeName(blank.type.selectedOptions[0].text),
  standards: [blank.standard.value],
  type: blank.type.value,
});

function offerStandards() {
  const options = [...blank.standard.options];
  for (const option of options) option.disabled = !option.dataset.walls.split(" ").includes(blank.type.value);
  if (blank.standard.selectedOptions[0]?.disabled) blank.standard.value = options.find((option) => !option.disabled)?.value;
}

blank.type.addEventListener("change", offerStandards);
offerStandards();

blank.addEventListener("submit", (event) => {
  event.preventDefault();
  state.current = addSection(chosen());
  showPane("data");
  wantFocus("geometry.height");
  changed("layout");
});

byId("template").addEventListener("click", () =>
  download("design:xlsx", [{ tree: chosen(), file: "" }]).catch((error) => notify("template", "fail", error.message)),
);

byId("forget").addEventListener("click", () => {
  const question = t(
    "¿Borrar de este navegador todas las secciones, decisiones y archivos? No se puede deshacer.",
    "Erase every section, decision and file from this browser? It cannot be undone.",
  );
  if (!confirm(question)) return;
  [...resultFiles.keys()].forEach(dropResultFile);
  forgetAll();
});
