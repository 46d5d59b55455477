// Joins the parts: a change is kept, shown, and checked.
import { showResultFiles } from "./attached.js";
import { check, onAnswer } from "./checking.js";
import "./decisions.js";
import { onClick } from "./dom.js";
import { adjustForm, drawForm, goToField } from "./form.js";
import "./opening.js";
import { recallResultFiles } from "./result-files.js";
import { showResults } from "./results.js";
import "./search.js";
import "./sizing.js";
import "./start.js";
import { onChange } from "./store.js";
import { showSections } from "./workbench.js";

function showAnswers() {
  showSections();
  showResults();
}

function refresh(scope) {
  showAnswers();
  if (scope === "layout") {
    drawForm();
    showResultFiles();
  }
  check({ afterPause: scope === "value" });
}

onAnswer(() => {
  showAnswers();
  adjustForm();
});
onChange(refresh);
onClick("[data-close]", (pressed) => pressed.closest("dialog").close());
onClick("[data-field]", (link, event) => {
  event.preventDefault();
  goToField(link.dataset.field);
});

await recallResultFiles();
refresh("layout");
